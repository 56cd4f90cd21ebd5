import { BUILT_INS } from 'ember-jane-maps/assembly/built-ins';
import { Announcer } from 'ember-jane-maps/core/session/announcer';
import { MapModel } from 'ember-jane-maps/core/state/map-model';
import { module, test } from 'qunit';
import { RED, squareGroup } from '../../helpers/fixtures';

const holds = new Set();
const RUNTIME = {
  signal: () => ({ track() {}, notify() {} }),
  untracked: (read) => read(),
  hold() {
    let release;
    const held = new Promise((resolve) => (release = resolve));
    holds.add(held);
    return () => {
      holds.delete(held);
      release();
    };
  },
};

async function settled() {
  while (holds.size > 0) await Promise.all(holds);
}

const KINDS = { type: 'multi-select', column: 'kind' };

const hidden = (id, rest) => squareGroup(id, RED, { visible: false, ...rest });
const broken = (id) => hidden(id, { layers: [{ id }] });

/** A map's state with no map, and the values of the filter events that it sends. */
async function stateOf(groups, onError) {
  const state = new MapModel(RUNTIME, BUILT_INS);
  const filtered = [];
  const announcer = Object.assign(new Announcer(state), { onError });
  announcer.on('filter', ({ value }) => filtered.push(value));
  state.groupList.list(groups);
  await settled();
  // Errors that are found later stay out of the console.
  announcer.onError ??= () => {};
  return { state, filtered };
}

module('a hidden group', function () {
  test('has its layers read only when it is shown', async function (assert) {
    let isRead = false;
    const layer = {
      id: 'a',
      get type() {
        isRead = true;
        return 'background';
      },
    };
    const { state } = await stateOf([
      hidden('a', { title: 'Parks', layers: [layer], filters: [KINDS] }),
    ]);
    const group = state.group('a');
    // This is all that a URL asks of a group that it does not name.
    for (const piece of BUILT_INS.pieces.group)
      for (const param of piece.params?.(group) ?? []) {
        param.apply(undefined, { fragment: '' });
        assert.true(param.isDefault());
      }
    assert.deepEqual(
      [group.title, group.opacity, group.filters[0].column, isRead],
      ['Parks', 1, 'kind', false],
    );

    group.setVisible(true);
    await settled();
    assert.true(isRead);
  });

  test('has no filter on a layer that it lacks', async function (assert) {
    const { state } = await stateOf([
      hidden('a', { filters: [{ ...KINDS, layers: ['none'] }] }),
    ]);
    assert.deepEqual(state.group('a').filters, []);
  });

  test('announces a change of filter, but not its default', async function (assert) {
    const config = (id, value) =>
      hidden(id, { filters: [{ ...KINDS, default: [value] }] });
    const { state, filtered } = await stateOf(
      ['a', 'b', 'c'].map((id) => config(id, 'x')),
    );

    void state.group('a').filters;
    state.group('a').setOpacity(0.5);
    state.group('b').setFilter('kind', ['y']);
    state.group('c').setConfig(config('c', 'z'));
    await settled();
    assert.deepEqual(filtered, [['y'], ['z']]);
  });

  test('that is broken gives its errors to whoever asks', async function (assert) {
    const { state } = await stateOf([broken('a')]);
    assert.strictEqual(state.group('a').error.path, 'a.layers[0].type');
  });

  test('that is broken is reported to a listener, however many there are', async function (assert) {
    const ids = Array.from({ length: 120 }, (_, index) => `g${index}`);
    const paths = [];
    await stateOf(ids.map(broken), ({ path }) => paths.push(path));

    assert.deepEqual(
      paths,
      ids.map((id) => `${id}.layers[0].type`),
    );
  });
});
