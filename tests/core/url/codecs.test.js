import {
  booleanCodec,
  cameraCodec,
  opacityCodec,
} from 'ember-jane-maps/core/url/codecs';
import {
  formatAddress,
  parseAddress,
  withValues,
} from 'ember-jane-maps/core/url/query-string';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { assertProperty } from '../../helpers/property';

const between = (min, max) => fc.double({ min, max, noNaN: true });

module('URL codecs', function () {
  test.each(
    'a camera is read',
    [
      ['3/40.7/-74', { zoom: 3, center: [-74, 40.7], bearing: 0, pitch: 0 }],
      ['3/1/2/-30/45', { zoom: 3, center: [2, 1], bearing: -30, pitch: 45 }],
      ...[
        '',
        '3/1',
        '3//',
        '3/91/0',
        '99/0/0',
        'a/b/c',
        '1/0x1/0',
        '1/1/1e999',
      ].map((text) => [text, undefined]),
    ],
    function (assert, [text, camera]) {
      assert.deepEqual(cameraCodec.parse(text), camera);
    },
  );

  test('a camera comes back within a pixel, and is written the same again', async function (assert) {
    const camera = fc.record({
      center: fc.tuple(between(-180, 180), between(-80, 80)),
      zoom: between(0, 22),
      bearing: between(-180, 180),
      pitch: between(0, 60),
    });
    await assertProperty(assert, [camera], (given) => {
      const text = cameraCodec.format(given);
      const read = cameraCodec.parse(text);
      const pixelsPerDegree =
        (512 * 2 ** given.zoom) /
        360 /
        Math.cos((given.center[1] * Math.PI) / 180);
      const isNear = (value, axis) =>
        Math.abs(value - given.center[axis]) * pixelsPerDegree < 1;
      return read.center.every(isNear) && cameraCodec.format(read) === text;
    });
  });

  test('no text makes a reader throw', async function (assert) {
    const text = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.stringMatching(/^[-%&=?#/.\de]*$/),
    );
    await assertProperty(assert, [text], (given) => {
      for (const codec of [booleanCodec, cameraCodec, opacityCodec])
        codec.parse(given);
      return Array.isArray(parseAddress(`/?${given}`).pairs);
    });
  });

  test('any name and value survive a URL, beside other params', async function (assert) {
    const text = fc.string({ unit: 'grapheme' });
    await assertProperty(assert, [text, text], (suffix, value) => {
      const name = `x${suffix}`;
      const address = withValues(
        parseAddress('/p?other=%zz+1#top'),
        new Map([[name, value]]),
        (n) => n === name,
      );
      const url = new URL(formatAddress(address), location.origin);
      return (
        url.searchParams.get(name) === value &&
        url.search.startsWith('?other=%zz+1&') &&
        url.hash === '#top'
      );
    });
  });
});
