import assert from 'node:assert/strict';
import { interleave, printTimes } from '../report.mjs';

const SHOWN = 20;
const REPEATS = 5;
const ADDON = { contender: 'ember-jane-maps', shown: SHOWN, browser: true };
const PANELS = { 'in one list': undefined, 'in sections of 20': 20 };

/** One change to a map with 20 groups shown, its panel open and its view in the URL. */
export async function catalogue(browser, { engine, sizes, rounds }) {
  const largestFirst = sizes.toReversed();
  for (const [panel, sectionSize] of Object.entries(PANELS)) {
    const steps = await interleave(largestFirst, rounds, (groups) =>
      browser.visit(
        { ...ADDON, engine, groups, sectionSize },
        async (visit) => {
          await visit.call('mount');
          const times = await visit.time(async () => {
            for (let at = 0; at < REPEATS; at++) {
              await visit.step('hide one', 'hide', at, at + 1);
              await visit.step('show one', 'show', at, at + 1);
              await visit.step('filter one', 'filter', at, ['a', 'b']);
            }
          });
          assert.match(visit.page.url(), /group-0-kinds=a,b/);
          await visit.page.waitForSelector('[data-group=group-0][data-shown]', {
            state: 'attached',
          });
          const calls = await visit.call('countCalls', 'move', 0, SHOWN / 2);
          assert.deepEqual(
            calls,
            { moveLayer: 5 },
            'moving a group of 5 layers',
          );
          return times;
        },
      ),
    );
    console.log(
      `\nGroups ${panel}. Moving one of 5 layers made 5 engine calls.`,
    );
    printTimes(
      largestFirst.map((size) => `${size} groups`),
      steps,
      ['change', 'total'],
    );
  }
}

export async function startUp(browser, { engine, sizes, rounds }) {
  const largestFirst = [sizes.at(-1) * 4, ...sizes.toReversed()];
  const steps = await interleave(largestFirst, rounds, (groups) =>
    browser.visit({ ...ADDON, engine, groups }, (visit) =>
      visit.time(() => visit.step('start-up', 'mount')),
    ),
  );
  printTimes(
    largestFirst.map((size) => `${size} groups`),
    steps,
  );
}

export async function joins(browser, { engine, rounds }) {
  const sizes = [100_000, 1000];
  for (const contender of ['ember-jane-maps', 'by hand']) {
    const steps = await interleave(sizes, rounds, (rows) =>
      browser.visit({ contender, engine, rows }, async (visit) => {
        await visit.call('mount');
        // A large table reaches the engine over many tasks.
        while (!('rate' in (await visit.call('stateOf', rows - 1))));
        return visit.time(async () => {
          for (let id = 0; id < REPEATS; id++) {
            await visit.step('change one row', 'setRow', { id, rate: 99 });
            assert.equal((await visit.call('stateOf', id)).rate, 99);
          }
        });
      }),
    );
    console.log(`\n${contender}`);
    printTimes(
      sizes.map((size) => `${size} rows`),
      steps,
      ['change', 'total'],
    );
  }
}
