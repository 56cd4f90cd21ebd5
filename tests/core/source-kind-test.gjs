import { render, settled } from '@ember/test-helpers';
import { JaneMap } from 'ember-jane-maps';
import { BUILT_INS } from 'ember-jane-maps/assembly/built-ins';
import { legendFor } from 'ember-jane-maps/features/legend/legend-for';
import { validateWith } from 'ember-jane-maps/features/spec/validate/validate-spec';
import { pixelAt } from 'ember-jane-maps/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { MAPBOX_1 } from '../helpers/engines';
import { basemap, fill, RED, square, WHITE } from '../helpers/fixtures';
import { setupSmallMaps } from '../helpers/frame';
import { MapArgs } from '../helpers/test-map';

const TOWNS = { west: [-25, 0], east: [25, 0] };

/** A made-up kind, whose server draws a square for each town that passes the filter. */
function withGazetteer(onLoad = () => {}) {
  const provider = {
    resolve: ({ source, filters }) => ({
      type: 'geojson',
      data: {
        type: 'FeatureCollection',
        features: source.towns
          .filter((town) => filters.every(({ value }) => value.includes(town)))
          .map((town) => square(TOWNS[town])),
      },
    }),
    values: async ({ source }) =>
      source.towns.map((value) => ({ value, count: 1 })),
  };
  const gazetteer = {
    types: ['gazetteer'],
    keys: ['towns'],
    read: (spec, path, reject) =>
      Array.isArray(spec.towns)
        ? spec
        : reject(`${path}.towns`, 'expected a list of towns'),
    providers: {
      gazetteer: {
        load: async () => (onLoad(), provider),
        methods: ['values'],
      },
    },
  };
  return { ...BUILT_INS, sources: [...BUILT_INS.sources, gazetteer] };
}

async function renderWith(builtIns, values) {
  class Map extends JaneMap {
    get builtIns() {
      return builtIns;
    }
  }
  const given = new MapArgs(MAPBOX_1, { basemap: basemap(), ...values });
  await render(
    <template>
      <Map
        @engine={{given.engine}}
        @options={{given.options}}
        @basemap={{given.basemap}}
        @layerGroups={{given.groups}}
        @providers={{given.providers}}
        @onError={{given.onError}}
      />
    </template>,
  );
  return given;
}

const towns = (more) => ({
  id: 'towns',
  type: 'gazetteer',
  towns: ['west', 'east'],
  layers: [fill('town', RED)],
  ...more,
});

const drawn = async () => [
  await pixelAt(TOWNS.west),
  await pixelAt(TOWNS.east),
];

module('a kind of source that is only registered', function (hooks) {
  setupRenderingTest(hooks);
  setupSmallMaps(hooks);

  test('it loads when first shown, draws, filters, lists values and goes into a spec', async function (assert) {
    let loads = 0;
    const filters = [{ type: 'multi-select', column: 'town' }];
    const args = await renderWith(
      withGazetteer(() => loads++),
      { groups: [towns({ visible: false, filters })] },
    );
    assert.strictEqual(loads, 0);

    args.group('towns').setVisible(true);
    await settled();
    assert.deepEqual(await drawn(), [RED, RED]);
    args.group('towns').setFilter('town', ['east']);
    await settled();
    assert.deepEqual(await drawn(), [WHITE, RED]);

    args.map.spec.layerGroups[0].towns = ['west'];
    args.map.spec.layerGroups[0].filters = [];
    await settled();
    assert.deepEqual(await drawn(), [RED, WHITE]);
    assert.deepEqual([loads, args.messages], [1, []]);
  });

  test('its values can be classified', async function (assert) {
    const colorBy = { column: 'town', method: 'categories' };
    const args = await renderWith(withGazetteer(), {
      groups: [towns({ colorBy })],
    });
    assert.deepEqual(
      legendFor(args.group('towns'))
        .flatMap(({ entries }) => entries.map(({ label }) => label))
        .filter((label) => label in TOWNS),
      ['east', 'west'],
    );
  });

  test('the map and the validator run its checks', async function (assert) {
    const broken = towns({ towns: 'west' });
    const args = await renderWith(withGazetteer(), { groups: [broken] });
    assert.strictEqual(
      args.messages[0],
      'towns.towns: expected a list of towns',
    );

    const firstError = async (builtIns, group) => {
      const spec = { version: 1, id: 'map', layerGroups: [group] };
      return (await validateWith(builtIns, spec)).errors?.[0];
    };
    assert.strictEqual(await firstError(withGazetteer(), towns()), undefined);
    assert.deepEqual(await firstError(withGazetteer(), broken), {
      path: '/layerGroups/0/towns',
      message: 'expected a list of towns',
    });
    assert.true(
      (await firstError(BUILT_INS, towns())).message.startsWith('unknown type'),
    );
  });

  test("an app's provider of the same name wins, with keys of its own", async function (assert) {
    const group = towns({ towns: undefined, only: 'east' });
    const resolve = ({ source }) => ({
      type: 'geojson',
      data: square(TOWNS[source.only]),
    });
    const args = await renderWith(withGazetteer(), {
      groups: [group],
      providers: { gazetteer: { resolve } },
    });
    assert.deepEqual([await drawn(), args.messages], [[WHITE, RED], []]);

    const { errors } = await validateWith(
      withGazetteer(),
      { version: 1, id: 'map', layerGroups: [group] },
      { providers: ['gazetteer'] },
    );
    assert.strictEqual(errors, undefined);
  });
});
