import { settled } from '@ember/test-helpers';
import { drawnLayers, pixelAt } from 'ember-jane-maps/test-support';
import { test } from 'qunit';
import { moduleOnEachEngine } from '../../helpers/engines';
import {
  BLUE,
  css,
  fill,
  GREEN,
  RED,
  square,
  squareGroup,
} from '../../helpers/fixtures';
import { scripted } from '../../helpers/scripted';
import { renderMap } from '../../helpers/test-map';

moduleOnEachEngine('a bad config', function (engine) {
  test('is reported by path, with a suggestion, and fails alone', async function (assert) {
    const layers = [
      fill('good', RED),
      { id: 'untyped' },
      { id: 'typo', type: 'fill', paint: { 'fill-colour': 'red' } },
      { id: 'colour', type: 'fill', paint: { 'fill-color': 'reddish' } },
      fill('lost', RED, { source: 'nowhere' }),
      null,
      fill('also-good', GREEN),
    ];
    const { group, map, messages } = await renderMap(engine, {
      groups: [
        squareGroup('zoning', RED, { layers }),
        { title: 'No id' },
        squareGroup('parks'),
      ],
    });

    // Mapbox GL 3 draws the layer with the typo, without that property.
    assert.deepEqual(
      drawnLayers().filter((id) => id !== 'typo'),
      ['good', 'also-good', 'parks-fill'],
    );
    assert.strictEqual(map.status, 'ready');
    assert.strictEqual(group('parks').error, undefined);
    assert.deepEqual(
      group('zoning').errors.map(({ path }) => path),
      [
        'zoning.layers[1].type',
        'zoning.layers[5]',
        'zoning.layers[2].paint.fill-colour',
        'zoning.layers[3].paint.fill-color',
        'zoning.layers[4].source',
      ],
    );
    assert.strictEqual(
      group('zoning').errors[2].message,
      'zoning.layers[2].paint.fill-colour: unknown property "fill-colour". Did you mean "fill-color"?',
    );
    assert.true(messages.includes('@layerGroups[1].id: missing'));
    assert.strictEqual(messages.length, 6, 'each is reported once');
  });

  test('of a source is reported there, and mending it clears the error', async function (assert) {
    const config = (source) => ({
      id: 'a',
      sources: [{ id: 's', ...source }],
      layers: [fill('a', RED)],
    });
    const args = await renderMap(engine, {
      groups: [config({ type: 'geojson', data: square(), maxzoom: 'high' })],
    });
    assert.strictEqual(args.group('a').error.path, 'a.sources[0].maxzoom');

    args.groups = [config({ type: 'geojson', data: square() })];
    await settled();
    assert.strictEqual(args.group('a').error, undefined);
    assert.deepEqual(await pixelAt([0, 0]), RED);
  });

  test('of paint keeps the last good value', async function (assert) {
    const { group } = await renderMap(engine, { groups: [squareGroup('a')] });
    group('a').setPaint('a-fill', 'fill-color', 'reddish');
    await settled();
    assert.strictEqual(group('a').error.path, 'a.layers[0].paint.fill-color');
    assert.deepEqual(await pixelAt([0, 0]), RED);

    group('a').setPaint('a-fill', 'fill-color', css(BLUE));
    await settled();
    assert.strictEqual(group('a').error, undefined);
    assert.deepEqual(await pixelAt([0, 0]), BLUE);
    assert.throws(
      () => group('a').setPaint('b', 'fill-color', 'red'),
      /unknown layer "b" \(known: a-fill\)/,
    );
  });

  test('data that fails belongs to its group, and can be retried', async function (assert) {
    const data = await scripted({ status: 500 });
    const { group, map } = await renderMap(engine, {
      groups: [squareGroup('a', RED, { data: data.url })],
    });
    assert.strictEqual(map.status, 'ready');
    assert.strictEqual(group('a').error.kind, 'data');

    await data.answer({ body: square() });
    group('a').retry();
    await settled();
    assert.strictEqual(group('a').error, undefined);
    assert.deepEqual(await pixelAt([0, 0]), RED);
  });
});
