// A test for each row of the table in the catalogue's README.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { setupDemo } from '../e2e/helpers/demo.mjs';
import { difference, pixels } from '../e2e/helpers/map.mjs';
import { openCatalogue, VIEWPORT } from './helpers/catalogue-map.mjs';
import { layersOf, readCatalogue } from './helpers/folder.mjs';
import { createLandmarkTables } from './helpers/landmark-tables.mjs';
import { colorOf } from './helpers/stand-ins.mjs';

const catalogue = readCatalogue();
const { groups, sources } = catalogue;
const configOf = (id) => groups.find((group) => group.id === id);
const idsOf = (layers) => layers.map(({ id }) => id);
const valuesOf = ({ features }, column) =>
  [...new Set(features.map((feature) => feature[column]))].sort();

/** Some layers name a source-layer that their source lacks, and so have nothing to draw. */
const hasData = ({ source, 'source-layer': name }) =>
  source === 'openmaptiles' ||
  sources
    .find(({ id }) => id === source)
    ['source-layers'].some(({ id }) => id === name);

/** Its own filter asks one column to equal two values. */
const KEEPS_NOTHING = 'citymap-bulkhead-line-NYC';

// Two at a time, so that the other rows run while PostGIS starts.
describe('the NYC catalogue', { concurrency: 2 }, () => {
  const visitorFor = setupDemo();

  /** The addon logs each error that it reports; those that match `expected` are no failure. */
  async function open(t, { expected, prepare, ...args } = {}) {
    let visitor;
    t.after(() => {
      const others = visitor.problems.filter((text) => !expected?.test(text));
      visitor.problems.splice(0, Infinity, ...others);
    });
    visitor = await visitorFor(t, { viewport: VIEWPORT });
    const prepared = await prepare?.(visitor);
    return openCatalogue(visitor, catalogue, { ...args, ...prepared });
  }
  const BROKEN = /subway_gray|"choropleths"/;

  it('narrows SQL that has a WHERE, and keeps the other source-layers', async (t) => {
    const filters = [
      { type: 'multi-select', column: 'lm_type', sourceLayer: 'landmarks' },
    ];
    const map = await open(t, {
      layerGroups: [{ ...configOf('landmarks'), filters }],
      prepare: async (visitor) => ({
        carto: await createLandmarkTables(visitor),
      }),
    });
    const names = async () => {
      const [, points, , parks] = await map.layers();
      return [valuesOf(points, 'lm_name'), valuesOf(parks, 'scen_lm_na')];
    };
    await map.show('landmarks');
    assert.deepEqual(await names(), [['Hall', 'Lobby'], ['Park']]);
    await map.call('landmarks', 'setFilter', 'lm_type', ['Interior Landmark']);
    assert.deepEqual(await names(), [['Lobby'], ['Park']]);
  });

  it('reads and draws every group, whatever other keys it has', async (t) => {
    assert.match(JSON.stringify(sources), /"dataPipeline"/);
    const map = await open(t, { expected: BROKEN });
    await map.show();
    const blank = await pixels(map.page);

    for (const group of groups) {
      await t.test(group.id, async () => {
        await map.show(group.id);
        const { title, description, errors } = await map.state(group.id);
        assert.equal(title, group.title ?? group.legend?.label ?? group.id);
        assert.equal(
          description,
          (group.titleTooltip ?? group.legend?.tooltip) || undefined,
        );
        assert.deepEqual(
          errors.filter((error) => !BROKEN.test(error)),
          [],
        );
        if (group.id === 'choropleths') return;
        const isSeen = difference(blank, await pixels(map.page)) > 0;
        if (group.id === 'aerials') return assert.ok(isSeen);
        assert.equal(isSeen, layersOf(group).some(hasData));

        const drawn = await map.layers();
        const wanted = layersOf(group).filter(({ type }) => type);
        assert.deepEqual(idsOf(drawn).sort(), idsOf(wanted).sort());
        assert.deepEqual(
          idsOf(drawn.filter(({ features }) => features.length > 0)).sort(),
          idsOf(wanted.filter(hasData))
            .filter((id) => id !== KEEPS_NOTHING)
            .sort(),
        );
      });
    }
  });

  it('draws each copy of a layer id, and toggles and filters it alone', async (t) => {
    const map = await open(t, { expected: BROKEN });
    const sides = async (id) =>
      (await map.layers())
        .filter((layer) => layer.id === id)
        .map((layer) => valuesOf(layer, 'side').join());

    await map.show('citymap');
    await map.call('citymap', 'setFilter', 'side', ['left']);
    assert.deepEqual(await sides('citymap-underpass-tunnel-line'), [
      'left',
      'left',
    ]);

    await map.show('factfinder--zip-codes', 'zip-codes');
    const both = 'left,right';
    assert.deepEqual(await sides('zip-code-line-glow'), [both, both]);
    await map.call('zip-codes', 'setFilter', 'side', ['right']);
    assert.deepEqual(await sides('zip-code-line-glow'), [both, 'right']);
    await map.show('zip-codes');
    assert.deepEqual(await sides('zip-code-line-glow'), ['right']);
  });

  it('reports a layer with no type, and a source defined nowhere', async (t) => {
    const map = await open(t, { expected: BROKEN });
    await map.show('subway', 'choropleths');
    assert.deepEqual((await map.state('subway')).errors, [
      'subway.layers[2].type: missing on layer "subway_gray"',
    ]);
    assert.match(
      (await map.state('choropleths')).errors[0],
      /^choropleths\.layers\[0\]\.source: no source "choropleths"/,
    );
    const red = (await map.layers()).find(({ id }) => id === 'subway_red');
    assert.deepEqual(valuesOf(red, 'rt_symbol'), ['1']);
  });

  it('keeps a layer with visibility "none" hidden', async (t) => {
    // Only `aerials` has such layers, so it stands in as an ordinary group.
    const group = { ...configOf('aerials'), layerVisibilityType: undefined };
    const map = await open(t, { layerGroups: [group] });
    await map.show('aerials');
    assert.deepEqual(
      idsOf((await map.layers()).filter(({ isHidden }) => !isHidden)),
      idsOf(layersOf(group).filter((l) => l.layout.visibility !== 'none')),
    );
  });

  it('reports a source, and warns of a `before`, that the basemap lacks', async (t) => {
    const map = await open(t, {
      isBare: true,
      expected: /subway_gray|"openmaptiles"/,
    });
    const ids = ['bike-routes', 'boat-launches', 'arterials'];
    await map.show('building-footprints', ...ids);
    assert.match(
      (await map.state('building-footprints')).errors[0],
      /no source "openmaptiles"/,
    );
    const drawn = (await map.layers()).filter((l) => l.features.length > 0);
    assert.deepEqual(
      idsOf(drawn),
      idsOf(groups.filter(({ id }) => ids.includes(id)).flatMap(layersOf)),
    );
    const warnings = map.warnings.filter((text) => /place_other/.test(text));
    assert.equal(warnings.length, 1);
  });

  it('shows exactly one layer of a singleton group', async (t) => {
    const map = await open(t, { expected: BROKEN });
    const { layers } = configOf('aerials');
    assert.deepEqual(
      (await map.state('aerials')).choices.map(({ title }) => title),
      layers.map(({ displayName }) => displayName),
    );

    async function assertOnly(id) {
      const shown = (await map.layers()).filter(({ isHidden }) => !isHidden);
      assert.deepEqual(idsOf(shown), [id]);
      const color = Buffer.from([...colorOf(sources, id), 255]);
      // Raster tiles fade in.
      for (let frame = 0; frame < 100; frame++) {
        const seen = (await pixels(map.page)).subarray(0, 4);
        if (difference(seen, color) === 0) return;
      }
      assert.fail(`${id} is not on screen`);
    }
    await map.show('aerials');
    await assertOnly('aerials-2024');
    await map.call('aerials', 'choose', 'aerials-1924');
    await assertOnly('aerials-1924');
  });

  it('combines a filter with legacy filters', async (t) => {
    const map = await open(t, { expected: BROKEN });
    // The first is filtered in the browser, the second on the server.
    for (const id of ['street-direction-arrows', 'paper-streets']) {
      await map.show(id);
      await map.call(id, 'setFilter', 'side', ['right']);
      const [layer] = await map.layers();
      assert.deepEqual(valuesOf(layer, 'side'), ['right'], id);
      assert.deepEqual(valuesOf(layer, 'isStray'), [undefined], id);
    }
  });

  it('shows a tooltip as text, without an unknown helper', async (t) => {
    const map = await open(t, { layerGroups: [configOf('e-designations')] });
    await map.show('e-designations');
    const position = await map.page.evaluate(() => {
      const gl = globalThis.demoMap.instance;
      const [{ geometry }] = gl
        .queryRenderedFeatures({ layers: ['e-designations-circle'] })
        .filter(({ properties }) => properties.enumber);
      const { x, y } = gl.project(geometry.coordinates);
      return { x, y };
    });
    await map.page.locator('canvas').hover({ position });
    assert.equal(
      await map.page.locator('.jane-tooltip').innerText(),
      'E-designation, E-Number: <b>enumber</b>',
    );
  });

  it("reads a legend from a config's items, or else from legacy stops", async (t) => {
    const { legend, ...bare } = configOf('floodplain-efirm2007');
    const layerGroups = [
      { ...bare, legend },
      { ...bare, id: 'bare' },
    ];
    const map = await open(t, { layerGroups, hasLegend: true });
    const labels = async (id) => {
      await map.show(id);
      const texts = await map.page
        .locator('.jane-legend__entry')
        .allTextContents();
      return texts.map((text) => text.trim());
    };
    assert.deepEqual(
      await labels(bare.id),
      legend.items.map(({ label }) => label),
    );
    assert.deepEqual((await labels('bare')).slice(0, 3), [
      'V',
      'A',
      'Shaded X',
    ]);
  });
});
