import { queryParamsFor } from 'ember-jane-maps';
import { DrillModel } from 'ember-jane-maps/features/drill-down/drill-model';
import { labelPoint } from 'ember-jane-maps/features/drill-down/label-point';
import { ListKeys } from 'ember-jane-maps/lib/support/list-keys';
import {
  idsCodec,
  placeCodec,
} from 'ember-jane-maps/features/drill-down/params';
import { rulingsFor } from 'ember-jane-maps/features/drill-down/policy';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { box, level, LEVELS } from '../../helpers/regions';
import { assertProperty } from '../../helpers/property';
import { setupWarnings } from '../../helpers/warnings';

const SHAPE = [0, 0, 1, 1];

/** A model with no map. `rest()` waits for its work. */
async function open(options) {
  const holds = new Set();
  const runtime = {
    signal: () => ({ track() {}, notify() {} }),
    hold() {
      let release;
      const held = new Promise((resolve) => (release = resolve));
      holds.add(held);
      return () => release(holds.delete(held));
    },
  };
  const fetched = [];
  const model = new DrillModel(runtime, async (data) => {
    fetched.push(options.levels.find(({ source }) => source.data === data).id);
    return data;
  });
  const rest = async () => {
    while (holds.size > 0) await Promise.all(holds);
    return model.navigation.view.value;
  };
  model.configure(options, new Map());
  return { model, rest, fetched, view: await rest() };
}

/** Four levels that all use the ids 00, 01…, each region with a random parent. */
const hierarchies = fc
  .array(fc.array(fc.nat(20), { minLength: 1, maxLength: 6 }), {
    minLength: 4,
    maxLength: 4,
  })
  .map((sizes) =>
    sizes.map((picks, depth) =>
      picks.map((pick) => pick % (sizes[depth - 1]?.length ?? 1)),
    ),
  );
const routes = fc.record({
  skipLevels: fc.subarray(['l1', 'l2']),
  showDivisions: fc.boolean(),
  isolate: fc.boolean(),
});
const levelsOf = (parents) =>
  parents.map((list, depth) =>
    level(
      `l${depth}`,
      list.map((parent, n) => box(`0${n}`, `r${n}`, `0${parent}`, SHAPE)),
    ),
  );
const idsOf = (regions) => regions.map(({ id }) => id).join();

module('drill-down logic', function (hooks) {
  setupWarnings(hooks);

  test('a walk shows exactly the descendants, a link finds each view, and up retraces it', async function (assert) {
    const walks = fc.array(fc.nat(9), { maxLength: 4 });
    await assertProperty(
      assert,
      [hierarchies, routes, walks],
      async (parents, route, walk) => {
        const options = { levels: levelsOf(parents), ...route };
        const { model, rest, view: first } = await open(options);
        const trail = [first];
        const ancestor = (n, depth, top) =>
          depth === top ? n : ancestor(parents[depth][n], depth - 1, top);

        for (const pick of walk) {
          const { regions } = trail.at(-1);
          const region = regions[pick % regions.length];
          if (!model.activate(region)) break;
          const view = await rest();
          const [top, depth] = [region.level, view.level.id].map((id) =>
            Number(id[1]),
          );
          const inside = [...parents[depth].keys()].filter(
            (n) => ancestor(n, depth, top) === Number(region.id),
          );
          if (idsOf(view.regions) !== inside.map((n) => `0${n}`).join())
            return false;
          if (route.skipLevels.includes(view.level.id)) return false;

          const other = await open(options);
          other.model.navigation.follow(
            placeCodec.parse(placeCodec.format(model.navigation.place)),
          );
          if ((await other.rest()).key !== view.key) return false;
          trail.push(view);
        }
        for (const { key } of trail.reverse().slice(1))
          if (!model.navigation.up() || (await rest()).key !== key)
            return false;
        return !model.navigation.up() && model.navigation.place === undefined;
      },
      150,
    );
  });

  test('clicks select as the mode says', async function (assert) {
    const modes = fc.constantFrom('none', 'single', 'multi');
    await assertProperty(
      assert,
      [modes, fc.array(fc.nat(2))],
      async (selectionMode, clicks) => {
        const { model, view } = await open({
          levels: LEVELS,
          startLevel: 'ward',
          selectionMode,
        });
        for (const at of clicks) model.activate(view.regions[at]);
        const run =
          clicks.length -
          1 -
          clicks.findLastIndex((at) => at !== clicks.at(-1));
        const expected = view.regions.filter(
          (_, at) =>
            ({
              none: false,
              single: at === clicks.at(-1) && run % 2 === 1,
              multi: clicks.filter((each) => each === at).length % 2 === 1,
            })[selectionMode],
        );
        return (
          model.selected.toSorted().join() ===
          expected
            .map(({ id }) => id)
            .sort()
            .join()
        );
      },
      100,
    );
  });

  test('region beats level beats theme', async function (assert) {
    const rule = (name) =>
      fc.record(
        { enabled: fc.boolean(), disabledColor: fc.constant(name) },
        { requiredKeys: [] },
      );
    const region = { id: '01' };
    await assertProperty(
      assert,
      ['theme', 'level', 'region'].map(rule),
      (theme, shared, own) => {
        const policy = {
          levels: { a: shared, b: { enabled: false } },
          regions: { a: { '01': own }, b: { '01': { color: 'b' } } },
        };
        const { isEnabled, color } = rulingsFor({ policy, theme }, 'a', {
          find: () => region,
        })(region);
        const merged = { enabled: true, ...theme, ...shared, ...own };
        return (
          isEnabled === merged.enabled &&
          color === (merged.enabled ? undefined : merged.disabledColor)
        );
      },
    );
  });

  test('any ids round-trip through the link', async function (assert) {
    const id = fc.oneof(
      fc.string({ minLength: 1 }),
      fc.constantFrom('01', '1', '1.0', 'null', '*', 'a:b', '-0', '1e21'),
    );
    await assertProperty(
      assert,
      [id, fc.array(id)],
      (one, many) =>
        placeCodec.parse(placeCodec.format({ level: 'a', id: one })).id ===
          one &&
        JSON.stringify(idsCodec.parse(idsCodec.format(many))) ===
          JSON.stringify(many),
    );
    assert.strictEqual(idsCodec.format(['01001', '48001']), '01001,48001');
  });

  test('a level is fetched once, when it is needed', async function (assert) {
    const { model, rest, fetched, view } = await open({
      levels: LEVELS,
      startLevel: 'province',
    });
    assert.deepEqual(fetched, ['province']);
    model.activate(view.regions[0]);
    await rest();
    assert.strictEqual(
      (await model.catalogue.find('01', 'ward')).label,
      'Alder',
    );
    assert.strictEqual(
      (await model.catalogue.find(1, 'province')).label,
      'West',
    );
    assert.strictEqual(await model.catalogue.find('9', 'ward'), undefined);
    assert.deepEqual(fetched, ['province', 'ward']);
  });

  test('a link stops at the last place that a person could reach', async function (assert) {
    const cases = [
      [{}, 'ward:002', 'Land,West'],
      [{ isolate: true }, 'ward:002', 'Land,West,Birch'],
      [{ skipLevels: ['province'] }, 'province:01', 'Land'],
      [
        { policy: { regions: { province: { '01': { enabled: false } } } } },
        'province:01',
        'Land',
      ],
      [{ startLevel: 'province', startRegion: '02' }, 'province:01', ''],
      [{ startLevel: 'province' }, 'country:01', ''],
      [{}, 'province:99', ''],
      [{}, 'planet:01', ''],
    ];
    for (const [options, link, expected] of cases) {
      const { model, rest } = await open({ levels: LEVELS, ...options });
      model.navigation.follow(placeCodec.parse(link));
      assert.strictEqual(
        (await rest()).path.map(({ label }) => label).join(),
        expected,
        link,
      );
    }
  });

  test('a mistake is an error that names it', async function (assert) {
    const [country, province] = LEVELS;
    const twice = level('ward', [
      box(1, 'A', '01', SHAPE),
      box(1, 'B', '02', SHAPE),
    ]);
    const cases = [
      [{ startRegion: 'x' }, '@startRegion: "x" is missing'],
      [
        { startRegion: 'c,1' },
        'wrong level: it is in "ward", and the start level is "country"',
      ],
      [{ startLevel: 'town' }, '@startLevel: unknown level "town"'],
      [
        { startLevel: 'ward', endLevel: 'country' },
        '"country" is above the start level',
      ],
      [{ skipLevels: ['ward'] }, '"ward" is the end level'],
      [{ startLevel: 'ward', showDivisions: true }, '@showDivisions'],
      [{ selectionMode: 'many' }, '@selectionMode'],
      [
        { policy: { levels: { town: {} } } },
        '@policy.levels: unknown level "town"',
      ],
      [{ theme: { opacity: 2 } }, '@theme.opacity'],
      [{ levels: [] }, '@levels: expected a list'],
      [{ levels: [country, country] }, '@levels[1].id: "country" is taken'],
      [
        { levels: [{ id: 'a', source: { type: 'vector' } }] },
        'tiles cannot be listed',
      ],
      [
        { levels: [{ ...country, idProperty: 'code' }] },
        'feature 0 has no "code" (properties: id, name, parent)',
      ],
      [{ levels: [twice] }, '"1" is in both "01" and "02"'],
      [
        {
          levels: [country, { ...province, parentProperty: 'up' }],
          startRegion: '01',
          showDivisions: true,
        },
        `no feature's "up"`,
      ],
    ];
    for (const [options, expected] of cases) {
      const { model } = await open({ levels: LEVELS, ...options });
      const message = model.navigation.error.value?.message;
      assert.true(message?.includes(expected), `${message} has ${expected}`);
    }
  });

  test('a label lies inside a ring, not in its hole', function (assert) {
    const [outer, hole] = [
      [0, 0, 10, 10],
      [1, 1, 9, 9],
    ].map((bounds) => box(1, '', 1, bounds).geometry.coordinates[0]);
    const { point } = labelPoint([
      { geometry: { type: 'Polygon', coordinates: [outer, hole] } },
    ]);
    const fromCentre = Math.max(...point.map((n) => Math.abs(n - 5)));
    assert.closeTo(fromCentre, 4.5, 0.25, 'it is between the two rings');
  });

  test('typing finds a name', function (assert) {
    const labels = ['Ain', 'Évora', 'New Mexico', 'New York'];
    const type = (text) => {
      const keys = new ListKeys();
      return [...text].reduce(
        (at, key) => keys.next({ key, timeStamp: 0 }, labels, at),
        0,
      );
    };
    assert.deepEqual(['e', 'n', 'nn', 'new y', 'z'].map(type), [1, 2, 3, 3, 0]);
  });

  test('queryParamsFor declares the params when asked', function (assert) {
    const added = (drillDown) =>
      queryParamsFor([], { drillDown })
        .flatMap(Object.keys)
        .slice(queryParamsFor([]).length);
    assert.deepEqual(added(true), ['drill', 'drill-selected']);
    assert.deepEqual(added(['area']), ['area', 'area-selected']);
    assert.throws(
      () => queryParamsFor([{ id: 'drill' }], { drillDown: true }),
      /claimed by both/,
    );
  });
});
