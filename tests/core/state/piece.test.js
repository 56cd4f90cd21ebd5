import { BUILT_INS } from 'ember-jane-maps/assembly/built-ins';
import { piecesOf } from 'ember-jane-maps/core/pieces/index';
import { MapSession } from 'ember-jane-maps/core/session/map-session';
import { valuePiece } from 'ember-jane-maps/core/state/piece';
import { booleanCodec } from 'ember-jane-maps/core/url/codecs';
import { declareParams } from 'ember-jane-maps/core/url/declare-params';
import { ParamStore } from 'ember-jane-maps/core/url/param-store';
import { validateWith } from 'ember-jane-maps/features/spec/validate/validate-spec';
import { mixIn } from 'ember-jane-maps/lib/support/objects';
import { module, test } from 'qunit';

// Two made-up pieces and their registration. The addon knows nothing else of them.
const blur = valuePiece({
  key: 'blur',
  default: 0,
  isValue: Number.isInteger,
  codec: {
    parse: (text) => (/^\d$/.test(text) ? Number(text) : undefined),
    format: String,
  },
  history: 'replace',
});
const grid = valuePiece({
  key: 'grid',
  default: false,
  isValue: (value) => typeof value === 'boolean',
  codec: booleanCodec,
  history: 'push',
});
const features = [
  ...BUILT_INS.features,
  { name: 'made-up', groupPieces: [blur], mapPieces: [grid] },
];
const builtIns = { ...BUILT_INS, features, pieces: piecesOf(features) };

const GROUPS = [
  { id: 'parks', layers: [] },
  { id: 'lots', layers: [], blur: 2 },
];
const BLUR_FILTER = { type: 'multi-select', column: 'blur' };
const specOf = (more) => ({
  version: 1,
  id: 'map',
  layerGroups: GROUPS,
  ...more,
});

/** Counts the work that is under way, and gives the signals that a read has tracked. */
class Runtime {
  #holds = 0;
  #tracked;

  signal() {
    const signal = {
      revision: 0,
      track: () => this.#tracked?.add(signal),
      notify: () => signal.revision++,
    };
    return signal;
  }

  untracked(read) {
    return read();
  }

  hold() {
    this.#holds++;
    return () => this.#holds--;
  }

  /** Whether a template that ran `read` would render again after `change`. */
  follows(read, change) {
    const tracked = (this.#tracked = new Set());
    read();
    this.#tracked = undefined;
    const revisions = () => [...tracked].map(({ revision }) => revision).join();
    const before = revisions();
    change();
    return revisions() !== before;
  }

  async settled() {
    do await new Promise((resolve) => setTimeout(resolve));
    while (this.#holds > 0);
  }
}

class MemoryStore extends ParamStore {
  writes = [];

  constructor(runtime, query) {
    super(runtime);
    this.params = new URLSearchParams(query);
  }

  read(name) {
    return this.params.get(name) ?? undefined;
  }

  write(changed, history) {
    for (const { name, stored } of changed)
      if (stored === undefined) this.params.delete(name);
      else this.params.set(name, stored);
    this.writes.push(`${history} ${this.params}`);
  }
}

/** A map with no engine. It keeps its view in `store` if it is given a query. */
function open({ query, omit, ...args } = {}) {
  const runtime = new Runtime();
  const store = new MemoryStore(runtime, query);
  const errors = [];
  if (!args.spec) args.layerGroups ??= GROUPS;
  const map = new MapSession({
    runtime,
    builtIns,
    args,
    isLive: () => true,
    storeFor: () => store,
  });
  for (const feature of features) mixIn(map, feature.extendMap?.(map));
  const { state } = map;
  map.on('error', ({ message }) => errors.push(message));
  for (const feature of features) feature.follow?.(map, args);
  map.content.mount();
  map.urls.bindMap(false, query === undefined ? undefined : store, omit);
  const parks = state.group('parks');
  return {
    ...{ map, state, parks, store, errors, runtime },
    values: () => [...state.groups.map(blur.get), grid.get(state)],
    change: () => [blur.set(parks, 3), grid.set(state, true)],
  };
}

module('a new piece of state', function () {
  test('it starts at its default or its config, is tracked, and is reset', function (assert) {
    const { state, parks, runtime, values } = open();
    assert.deepEqual(values(), [0, 2, false]);
    for (const [piece, owner, value] of [
      [blur, parks, 3],
      [grid, state, true],
    ]) {
      const read = () => piece.get(owner);
      assert.true(runtime.follows(read, () => piece.set(owner, value)));
    }
    assert.deepEqual(values(), [3, 2, true]);
    state.reset();
    assert.deepEqual(values(), [0, 2, false]);
  });

  test('a link sets it, and is not written back', async function (assert) {
    const query = 'parks-blur=3&lots-blur=nonsense&grid=1';
    const { store, runtime, values } = open({ query });
    assert.deepEqual(values(), [3, 2, true]);
    await runtime.settled();
    assert.deepEqual(store.writes, []);
  });

  test('it is written in its own history mode, unless it is at its default', async function (assert) {
    const { state, parks, store, runtime } = open({ query: '' });
    for (const act of [
      () => blur.set(parks, 3),
      () => grid.set(state, true),
      () => state.reset(),
    ]) {
      act();
      await runtime.settled();
    }
    assert.deepEqual(store.writes, [
      'replace parks-blur=3',
      'push parks-blur=3&grid=true',
      'push ',
    ]);
  });

  test('@urlOmit takes its key', async function (assert) {
    const query = 'parks-blur=5&grid=true';
    const { store, errors, runtime, values, change } = open({
      query,
      omit: ['blur', 'grid'],
    });
    assert.deepEqual(values(), [0, 2, false]);
    change();
    await runtime.settled();
    assert.deepEqual([store.writes, errors], [[], []]);
  });

  test('@persist saves it and puts it back', async function (assert) {
    const saved = new Map();
    const real = Object.getOwnPropertyDescriptor(globalThis, 'localStorage');
    Object.defineProperty(globalThis, 'localStorage', {
      configurable: true,
      value: { getItem: saved.get.bind(saved), setItem: saved.set.bind(saved) },
    });
    const openSaved = async () => {
      const opened = open();
      opened.map.urls.persist('key');
      await opened.runtime.settled();
      return opened;
    };
    try {
      const first = await openSaved();
      first.change();
      await first.runtime.settled();
      assert.deepEqual(JSON.parse(saved.get('ember-jane-maps:key')), {
        version: 1,
        params: { 'parks-blur': '3', grid: 'true' },
      });
      assert.deepEqual((await openSaved()).values(), [3, 2, true]);
    } finally {
      delete globalThis.localStorage;
      if (real) Object.defineProperty(globalThis, 'localStorage', real);
    }
  });

  test('queryParamsFor declares it', function (assert) {
    const names = declareParams(builtIns.pieces, GROUPS).flatMap(Object.keys);
    assert.deepEqual(
      names.filter((name) => /blur|grid/.test(name)),
      ['grid', 'parks-blur', 'lots-blur'],
    );
  });

  test('a map, queryParamsFor and the validator each report a clash with it', async function (assert) {
    const parks = { ...GROUPS[0], filters: [BLUR_FILTER] };
    for (const [layerGroups, clash] of [
      [[parks], /"parks-blur" is claimed by both the blur of layer group/],
      [
        [GROUPS[0], { id: 'grid', layers: [] }],
        /"grid" is claimed by both the grid and the visibility/,
      ],
    ]) {
      const { errors, runtime } = open({ query: '', layerGroups });
      await runtime.settled();
      assert.true(clash.test(errors.join()), errors.join());
      assert.throws(() => declareParams(builtIns.pieces, layerGroups), clash);
      const result = await validateWith(builtIns, specOf({ layerGroups }));
      assert.true(clash.test(result.errors[0].message));
    }
  });

  test('a spec keeps it, and opens with it', async function (assert) {
    const { map, change } = open();
    map.toSpec();
    change();
    const spec = map.toSpec();
    assert.deepEqual([spec.layerGroups[0].blur, spec.view.grid], [3, true]);
    assert.deepEqual(await validateWith(builtIns, spec), { valid: true, spec });
    assert.deepEqual(open({ spec }).values(), [3, 2, true]);
  });

  test('a patch sets it as a person would, and so reaches the link', async function (assert) {
    const { map, store, runtime, errors } = open({ query: '' });
    map.applyPatch([
      { op: 'replace', path: '/layerGroups/0/blur', value: 3 },
      { op: 'replace', path: '/view/grid', value: true },
    ]);
    await runtime.settled();
    assert.deepEqual(store.writes, ['push parks-blur=3&grid=true']);
    assert.deepEqual(errors, []);
  });

  test('a provider does not get it as a key of its source', function (assert) {
    const parks = { ...GROUPS[0], type: 'mine', table: 'parks', blur: 1 };
    const { definition } = open({ layerGroups: [parks] }).parks;
    assert.deepEqual(definition.sources.get('parks').spec, {
      type: 'mine',
      table: 'parks',
    });
  });

  test('the validator refuses a wrong value', async function (assert) {
    const { errors } = await validateWith(
      builtIns,
      specOf({
        view: { grid: 'yes' },
        layerGroups: [{ ...GROUPS[0], blur: 0.5 }],
      }),
    );
    assert.deepEqual(errors, [
      { path: '/view/grid', message: '"yes" is not a value of grid' },
      { path: '/layerGroups/0/blur', message: '0.5 is not a value of blur' },
    ]);
  });
});
