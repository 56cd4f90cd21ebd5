import { tidy } from 'ember-jane-maps/features/menu/entries';
import { featuresetError } from 'ember-jane-maps/features/menu/featuresets';
import { ListKeys } from 'ember-jane-maps/lib/support/list-keys';
import { MARGIN, place } from 'ember-jane-maps/features/menu/placement';
import {
  formatCoordinates,
  withCamera,
} from 'ember-jane-maps/features/menu/copied-text';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { assertProperty } from '../../helpers/property';

const VIEWPORT = { width: 800, height: 600 };
const at = (x, y) => ({ left: x, right: x, top: y, bottom: y });

module('context menu logic', function () {
  test('a menu that fits is placed inside the viewport', async function (assert) {
    const anywhere = fc.integer({ min: -200, max: 1000 });
    const length = fc.integer({ min: 1, max: 590 });
    await assertProperty(
      assert,
      [anywhere, anywhere, length, length, fc.boolean()],
      (left, top, width, height, isRtl) => {
        const size = { width, height };
        const { x, y } = place(at(left, top), size, VIEWPORT, isRtl);
        const gaps = [x, y, 800 - x - width, 600 - y - height];
        return Math.min(...gaps) >= MARGIN;
      },
    );
  });

  test.each(
    'it opens away from the edge',
    {
      'with room': [at(300, 50), false, { x: 300, y: 50 }],
      'in the corner': [at(790, 590), false, { x: 590, y: 490 }],
      'right to left': [at(300, 50), true, { x: 100, y: 50 }],
    },
    function (assert, [anchor, isRtl, expected]) {
      const size = { width: 200, height: 100 };
      assert.deepEqual(place(anchor, size, VIEWPORT, isRtl), expected);
    },
  );

  test.each(
    'type-ahead',
    {
      'a letter cycles': ['ccc', 0, 0],
      'a word narrows': ['copy l', 0, 2],
      'accents do not count': ['e', 0, 3],
      'no match stays': ['q', 0, 0],
      'a pause starts again': ['ce', 1000, 3],
    },
    function (assert, [typed, pause, expected]) {
      const labels = ['Centre', 'Copy place', 'Copy link', 'Éditer'];
      const moves = new ListKeys();
      const end = [...typed].reduce(
        (current, key, index) =>
          moves.next({ key, timeStamp: index * pause }, labels, current),
        0,
      );
      assert.strictEqual(end, expected);
    },
  );

  test('stranded separators go', function (assert) {
    const entries = [...'--a--b-'].map((key) => ({
      key,
      kind: key === '-' ? 'separator' : 'item',
    }));
    assert.deepEqual(
      tidy(entries).map(({ key }) => key),
      ['a', '-', 'b'],
    );
  });

  test('coordinates are those of the first world', function (assert) {
    const text = formatCoordinates({ lng: 286.0123456, lat: -0.000001 });
    assert.strictEqual(text, '0.00000, -73.98765');
  });

  test.each(
    'a link gets another camera',
    [
      ['/?a=1&left-map=1/2/3#top', '/?a=1&left-map=3/20/10#top'],
      ['/?map=1/2/3', '/?map=1/2/3&left-map=3/20/10'],
      ['/#/route?a=1', '/#/route?a=1&left-map=3/20/10'],
    ],
    function (assert, [link, expected]) {
      const camera = { center: [10, 20], zoom: 3, bearing: 0, pitch: 0 };
      assert.strictEqual(withCamera(link, 'left-map', camera), expected);
    },
  );

  test('featuresets start at mapbox-gl 3.9', function (assert) {
    const isRefused = (version) =>
      Boolean(featuresetError({ version, getFeaturesetDescriptors() {} }));
    assert.deepEqual(['3.8.0', '3.9.0', '3.10.1'].map(isRefused), [
      true,
      false,
      false,
    ]);
  });
});
