import assert from 'node:assert/strict';
import { interleave, printTimes } from '../report.mjs';

const LAYERS_PER_GROUP = 5;

/** A name, the groups shown afterwards, and the action. Groups go on top, where every contender puts them. */
const STEPS = [
  ['mount, all hidden', 0, 'mount'],
  ['show 20 groups', 20, 'show', 0, 20],
  ['show 179 more', 199, 'show', 20, 199],
  ['show one more', 200, 'show', 199, 200],
  ['filter one', 200, 'filter', 10, ['a', 'b']],
  ['hide one', 199, 'hide', 199, 200],
  ['hide 179', 20, 'hide', 20, 199],
  ['show 179 again', 199, 'show', 20, 199],
];

export const peers = (browser, options) => compare(browser, options, STEPS);

/** The first step alone is quick enough for many rounds. */
export const mount = (browser, options) =>
  compare(browser, options, STEPS.slice(0, 1));

/** The same steps by this addon, by the engine's Ember addon, by react-map-gl and by hand. */
async function compare(browser, { engine, sizes, rounds }, script) {
  const contenders = [
    'ember-jane-maps',
    `ember-${engine}`,
    'react-map-gl',
    'by hand',
  ];
  for (const groups of sizes) {
    const pictures = new Map();
    const steps = await interleave(contenders, rounds, (contender) =>
      browser.visit({ contender, engine, groups }, (visit) =>
        visit.time(async () => {
          for (const [name, shown, ...action] of script) {
            await visit.step(name, ...action);
            const drawn = JSON.parse(await visit.call('drawn'));
            const seen = drawn.filter(({ kinds }) => kinds).length;
            const at = `${contender}, after "${name}"`;
            assert.equal(
              seen,
              shown * LAYERS_PER_GROUP,
              `${at}, has ${seen} layers on screen`,
            );
            if (!pictures.has(name)) pictures.set(name, drawn);
            assert.deepEqual(
              drawn,
              pictures.get(name),
              `${at}, drew something else`,
            );
          }
        }),
      ),
    );
    console.log(
      `\nAmong ${groups} groups. All drew the same layers and features at every step.`,
    );
    printTimes(contenders, steps);
  }
}
