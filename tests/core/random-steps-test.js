import { settled, visit } from '@ember/test-helpers';
import { drawnFeatures, drawnGroups } from 'ember-jane-maps/test-support';
import { module, test } from 'qunit';
import { setupCarto } from '../helpers/carto';
import { ENGINES } from '../helpers/engines';
import { differingPixels, frameOf, setupSmallMaps } from '../helpers/frame';
import { Dice } from '../helpers/model/dice';
import { mishaps, PAUSES, restoreContext, STEPS } from '../helpers/model/steps';
import { createWorld } from '../helpers/model/world';
import { setupRoutedApp } from '../helpers/routed-app';
import { MapArgs } from '../helpers/test-map';

// docs/reliability.md describes the settings.
const settings = new URLSearchParams(location.search);
// A new basemap redraws everything, so a long run can hide its early faults.
const stepsPerRun = Number(settings.get('run') ?? 40);
const runs = Math.ceil(Number(settings.get('steps') ?? 80) / stepsPerRun);
const firstSeed = Number(settings.get('first') ?? 1);

async function takeSteps(run) {
  const { log } = run;
  while (log.length < stepsPerRun) {
    const [name, step] = run.dice.weighted(STEPS);
    const [pause, wait] = run.dice.weighted(PAUSES);
    // Awaiting what is no promise would still let batched work run.
    let outcome = step(run);
    if (outcome instanceof Promise) outcome = await outcome;
    if (outcome === undefined) continue;
    log.push(`${name}: ${outcome}, then ${pause}`);
    if (pause !== 'nothing') await wait();
  }
}

/** Engine ids are left out, as they depend on which layer came first. */
function whatIsDrawn({ instance, status, state }) {
  const featuresOf = (group) => {
    const features = drawnFeatures({ group }).map(({ layer, properties }) =>
      JSON.stringify([layer.id.replace(/~\d+$/, ''), properties]),
    );
    return [...new Set(features)].sort();
  };
  return {
    status,
    groups: drawnGroups().map((id) => [id, ...featuresOf(id)]),
    sources: Object.keys(instance.getStyle().sources).length,
    troubled: state.groups.flatMap(({ id, isLoading, error }) =>
      isLoading || error ? `${id}: ${error?.message ?? 'loading'}` : [],
    ),
  };
}

for (const [index, engine] of ENGINES.entries()) {
  module(`random steps | ${engine.name}`, function (hooks) {
    setupRoutedApp(hooks, { location: 'history' });
    setupSmallMaps(hooks);
    setupCarto(hooks);

    // A run that hung has told nothing yet.
    hooks.afterEach(function (assert) {
      assert.strictEqual(this.log?.join('\n'), undefined, 'the run ended');
    });

    for (let seed = firstSeed; seed < firstSeed + runs; seed++) {
      test(`the map equals a fresh load of its URL, seed ${seed}`, async function (assert) {
        assert.timeout(30_000 + stepsPerRun * 500);
        const dice = new Dice(seed * ENGINES.length + index);
        const world = await createWorld();
        const args = new MapArgs(engine, world.args);
        await world.suffer(mishaps(dice));
        await this.open('/atlas', [args]);

        const { map } = args;
        const start = navigation.currentEntry.key;
        const run = { dice, world, args, map, start, log: (this.log = []) };
        await takeSteps(run);
        await world.suffer([]);
        await restoreContext(run);
        await settled();
        map.retry();
        await settled();

        const url = this.url();
        const story = [...this.log, url].join('\n');
        const [drawn, frame] = [whatIsDrawn(map), await frameOf(map.instance)];
        await visit('/about');
        await visit(url);
        this.log = undefined;
        const fresh = args.map;
        assert.notStrictEqual(fresh, map);

        const wanted = { ...whatIsDrawn(fresh), status: 'ready', troubled: [] };
        assert.deepEqual(
          {
            ...drawn,
            wrongPixels: differingPixels(frame, await frameOf(fresh.instance)),
            unprovokedErrors: args.messages.filter(
              (message) => !/503|Unavailable|WebGL context/.test(message),
            ),
          },
          { ...wanted, wrongPixels: 0, unprovokedErrors: [] },
          story,
        );
      });
    }
  });
}
