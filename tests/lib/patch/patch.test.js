import { applyPatches } from 'ember-jane-maps/lib/patch/apply';
import { diff } from 'ember-jane-maps/lib/patch/diff';
import { liveObject } from 'ember-jane-maps/lib/patch/live';
import { isEqual } from 'ember-jane-maps/lib/support/objects';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { assertProperty } from '../../helpers/property';

const add = (path, value) => ({ op: 'add', path, value });
const replace = (path, value) => ({ op: 'replace', path, value });
const remove = (path) => ({ op: 'remove', path });
const named = (...ids) => ids.map((id) => ({ id }));
const plain = (value) => JSON.parse(JSON.stringify(value));

/** Documents full of the keys and names that steer a path. */
const { document: anyDocument } = fc.letrec((tie) => {
  const word = fc.constantFrom('a', 'b', '0', '1', '-', 'id:a', 'a/~b', '');
  const key = fc.constantFrom(
    ...['id', 'column', 'layer', 'style', 'layers', 'paint', 'data'],
    ...['join', 'key', 'constructor', '0', 'a/~b', ''],
  );
  const options = { maxKeys: 3, noNullPrototype: true };
  const item = fc
    .tuple(word, fc.dictionary(key, tie('value'), options))
    .map(([id, rest]) => ({ ...rest, id }));
  return {
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(word, fc.constant(null), fc.nat(2)),
      fc.array(item, { maxLength: 4 }),
      fc.array(tie('value'), { maxLength: 3 }),
      tie('document'),
    ),
    document: fc.dictionary(key, tie('value'), options),
  };
});

function liveOver(start) {
  const store = {
    value: start,
    patches: [],
    read: () => store.value,
    write(patches) {
      store.value = applyPatches(store.value, patches);
      store.patches.push(...patches);
    },
  };
  return [liveObject(store), store];
}

module('patches', function () {
  test.each(
    'apply',
    {
      'add a key': [{}, add('/a', null), { a: null }],
      'add over a key': [{ a: 1 }, add('/a', 2), { a: 2 }],
      insert: [[1, 3], add('/1', 2), [1, 2, 3]],
      'insert at the end': [[1], add('/1', 2), [1, 2]],
      'append a list as one item': [[1], add('/-', [2]), [1, [2]]],
      'replace the root': [{ a: 1 }, replace('', [1]), [1]],
      escapes: [{ 'a/b': { '~1': 1 } }, remove('/a~1b/~01'), { 'a/b': {} }],
      'the empty key': [{ '': 1 }, replace('/', 2), { '': 2 }],
      'move, counting after the removal': [
        [1, 2, 3],
        { op: 'move', from: '/0', path: '/2' },
        [2, 3, 1],
      ],
      copy: [
        { a: [1] },
        { op: 'copy', from: '/a', path: '/b' },
        { a: [1], b: [1] },
      ],
      'test ignores key order': [
        { a: { x: 1, y: 2 } },
        { op: 'test', path: '/a', value: { y: 2, x: 1 } },
        { a: { x: 1, y: 2 } },
      ],
      'remove by id': [named('a', 'b'), remove('/a'), named('b')],
      'insert before an id': [
        named('a'),
        add('/a', { id: 'z' }),
        named('z', 'a'),
      ],
      'add under its own id': [
        named('a'),
        add('/z', { id: 'z' }),
        named('a', 'z'),
      ],
      'digits are a position': [named('1', '0'), remove('/0'), named('0')],
      'id: makes them a name': [named('1', '0'), remove('/id:0'), named('1')],
      'digits past the end are a name': [named('7'), remove('/7'), []],
      'a layer inside its entry': [
        { layers: [{ layer: { id: 'a', paint: {} } }] },
        add('/layers/a/paint/x', 1),
        { layers: [{ layer: { id: 'a', paint: { x: 1 } } }] },
      ],
      'a row by its key': [
        {
          join: { key: 'fips', data: [{ id: 'b', fips: 'a' }, { fips: 'b' }] },
        },
        remove('/join/data/b'),
        { join: { key: 'fips', data: [{ id: 'b', fips: 'a' }] } },
      ],
    },
    function (assert, [before, patch, after]) {
      const copy = plain(before);
      assert.deepEqual(applyPatches(before, [patch]), after);
      assert.deepEqual(before, copy, 'the input is left alone');
    },
  );

  test.each(
    'refuse',
    {
      'a missing key': [
        replace('/b', 1),
        /patches\[0\] \(\/b\): unknown key "b" \(known: a, list\)/,
      ],
      'a missing parent': [add('/b/c', 1), /unknown key "b"/],
      'a position past the end': [
        add('/list/2', 1),
        /unknown item "2" \(known: x\)/,
      ],
      'a padded position': [remove('/list/00'), /unknown item "00"/],
      'no slash': [remove('a'), /expected a path/],
      'a bad escape': [remove('/~2'), /expected a path/],
      'no value': [{ op: 'add', path: '/b' }, /has no value/],
      'an unknown op': [{ op: 'merge', path: '/a' }, /unknown op "merge"/],
      'a failed test': [{ op: 'test', path: '/a', value: '1' }, /test failed/],
      'a move inwards': [
        { op: 'move', from: '/list', path: '/list/0' },
        /into itself/,
      ],
      null: [null, /expected \{ op, path \}/],
      __proto__1: [add('/__proto__/polluted', 1), /cannot name __proto__/],
      'constructor.prototype': [
        add('/constructor/prototype/polluted', 1),
        /unknown key "constructor"/,
      ],
      "a list's methods": [add('/list/map/polluted', 1), /unknown item "map"/],
      'copying from a prototype': [
        { op: 'copy', from: '/toString', path: '/b' },
        /unknown key/,
      ],
    },
    function (assert, [patch, message]) {
      assert.throws(
        () => applyPatches({ a: 1, list: named('x') }, [patch]),
        message,
      );
      assert.false('polluted' in []);
    },
  );

  test('a diff turns any document into any other', function (assert) {
    return assertProperty(
      assert,
      [anyDocument, anyDocument],
      (from, to) =>
        [to, { ...from, ...to }].every((goal) =>
          isEqual(
            applyPatches(
              { layers: [from] },
              diff({ layers: [from] }, { layers: [goal] }),
            ),
            { layers: [goal] },
          ),
        ),
      1000,
    );
  });

  test('a diff names items, and touches nothing else', function (assert) {
    const [from, to] = [1, 2].map((x) => [
      { id: 'a' },
      { id: '7', paint: { x, y: 0 } },
    ]);
    assert.deepEqual(diff(from, to), [replace('/id:7/paint/x', 2)]);
  });
});

module('a live object', function () {
  test('does what a plain one does', function (assert) {
    const edits = [
      (o) => o.list.push({ id: `n${o.count++}` }),
      (o) => o.list.unshift({ id: `n${o.count++}`, tags: [1] }),
      (o) => o.list.pop(),
      (o) => o.list.reverse(),
      (o) => o.list.sort((a, b) => a.id.localeCompare(b.id)),
      (o) => o.list.push(...o.list.splice(0, 1)),
      (o) => o.list[1] && ([o.list[0], o.list[1]] = [o.list[1], o.list[0]]),
      (o) => o.list[0] && (o.list[0].id = `r${o.count++}`),
      (o) => o.list.forEach((item) => (item.mark = o.count++)),
      (o) => (o.list = o.list.filter((_, index) => index !== 1)),
      (o) => (o.list.length = Math.min(o.list.length, 2)),
      (o) => delete o.list[0]?.mark,
      (o) => ([o.pairs[0], o.pairs[1]] = [o.pairs[1], o.pairs[0]]),
      (o) => o.pairs.reverse()[0].push(o.count++),
      (o) => {
        const [first] = o.list;
        o.list.reverse();
        if (first) first.moved = o.count++;
      },
      (o) => {
        const [first] = o.list;
        if (first) Object.assign(first, { id: `s${o.count++}`, renamed: true });
      },
      (o) => {
        const [first] = o.list;
        o.list = o.list.slice(0, 2);
        if (first) first.kept = o.count++;
      },
      (o) => {
        const { box } = o;
        o.box = { other: true };
        o.box = { ...box, n: box.n + 1 };
      },
    ];
    return assertProperty(
      assert,
      [fc.array(fc.nat(edits.length - 1))],
      (picks) => {
        const start = {
          list: named('a', 'b', 'c'),
          pairs: [[1], [2]],
          box: { n: 0 },
          count: 0,
        };
        const [live, store] = liveOver(start);
        const model = plain(start);
        for (const pick of picks)
          for (const each of [model, live]) edits[pick](each);
        const replayed = applyPatches(start, store.patches);
        return [plain(live), replayed].every((each) => isEqual(each, model));
      },
    );
  });

  test('makes the smallest patch, and keeps its parts', function (assert) {
    const [live, { patches }] = liveOver({ list: [{ id: 'a', paint: {} }] });
    const [item] = live.list;
    item.paint.x = 1;
    live.list.push({ id: 'b' });
    assert.deepEqual(patches, [
      add('/list/a/paint/x', 1),
      add('/list/-', { id: 'b' }),
    ]);
    assert.strictEqual(live.list[0], item);
  });
});
