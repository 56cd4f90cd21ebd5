import { click, settled } from '@ember/test-helpers';
import { readFeatures } from 'ember-jane-maps';
import { isOnePageText } from 'ember-jane-maps/lib/geometry/paging';
import { ONE_PAGE_WARNING } from 'ember-jane-maps/lib/support/one-page';
import { pixelAt } from 'ember-jane-maps/test-support';
import { module, test } from 'qunit';
import { assertAccessible } from '../../helpers/axe';
import { MAPBOX_1, moduleOnEachEngine } from '../../helpers/engines';
import {
  CLEAR,
  collection,
  RED,
  square,
  squareGroup,
} from '../../helpers/fixtures';
import { scripted } from '../../helpers/scripted';
import { renderMap, startMap } from '../../helpers/test-map';
import { setupWarnings } from '../../helpers/warnings';

const WHOLE = collection([square([0, 0], { key: 'a' })]);
const PAGE = { ...WHOLE, properties: { exceededTransferLimit: true } };
const lots = (data, rest) =>
  squareGroup('lots', RED, { title: 'Lots', data, ...rest });

moduleOnEachEngine('GeoJSON that is one page', function (engine, hooks) {
  setupWarnings(hooks);

  test('is drawn from one request, and the visitor is told', async function (assert) {
    const [page, whole] = [
      await scripted({ body: PAGE }),
      await scripted({ body: WHOLE }),
    ];
    const transformRequest = (url) => ({ url: `${url}?key=k` });
    const args = await renderMap(engine, {
      groups: [lots(page.url)],
      options: { transformRequest },
    });
    assert.deepEqual(await pixelAt([0, 0]), RED);
    assert
      .dom('.jane-notices p')
      .hasText('Lots: the server sent only some of the features.');
    assert.deepEqual(args.group('lots').warnings, [ONE_PAGE_WARNING]);
    assert.true(this.warnings.includes(`lots: ${ONE_PAGE_WARNING}`));
    assert.deepEqual(
      (await page.requests()).map((url) => url.split('?')[1]),
      ['key=k'],
    );

    args.groups = [lots(whole.url)];
    await settled();
    assert.dom('.jane-notices').doesNotExist();
    assert.deepEqual([args.group('lots').warnings, args.messages], [[], []]);
  });

  if (engine !== MAPBOX_1) return;

  test('does not overtake newer data when it is slow', async function (assert) {
    const slow = await scripted({ hold: true });
    const { args, settling } = startMap(engine, { groups: [lots(slow.url)] });
    await slow.requested();
    args.groups = [lots(square([20, 0]))];
    await slow.requests();
    await slow.answer({ body: PAGE });
    await settling;
    assert.deepEqual(
      [await pixelAt([0, 0]), await pixelAt([20, 0])],
      [CLEAR, RED],
    );
    assert.dom('.jane-notices').doesNotExist();
  });

  test('is noticed in a join and in a file, and the notice can be put away', async function (assert) {
    const { url } = await scripted({ body: PAGE });
    const join = {
      data: [{ key: 'a', n: 1 }],
      key: 'key',
      featureKey: 'key',
      value: 'n',
    };
    const args = await renderMap(engine, {
      groups: [
        lots(url, { join }),
        squareGroup('file', RED, { type: 'file', data: url }),
      ],
    });
    assert.deepEqual(args.messages, []);
    assert.dom('.jane-notices p').exists({ count: 2 });
    await assertAccessible(assert);

    args.group('file').setVisible(false);
    await settled();
    assert.dom('.jane-notices p').exists({ count: 1 });
    await click('.jane-notices button');
    assert.dom('.jane-notices').doesNotExist();
  });
});

module('signs of paging', function () {
  const next = [{ rel: 'next', href: '/items?offset=1' }];
  test.each(
    'beside the features',
    [
      [{ exceededTransferLimit: true }, true],
      [{ properties: { exceededTransferLimit: true } }, true],
      [{ exceededTransferLimit: false }, false],
      [{ links: next }, true],
      [{ links: [{ rel: 'self' }] }, false],
      [{ links: next, numberMatched: 1 }, false],
      [{ links: next, numberMatched: 'unknown' }, true],
      [{ numberMatched: 2 }, true],
      [{ next: '/lots?page=2' }, true],
      [{ next: null }, false],
      [{ features: [{ ...square(), links: next }] }, false],
    ],
    async function (assert, [members, isOnePage]) {
      const text = JSON.stringify({ ...WHOLE, ...members });
      const { warnings } = await readFeatures(text, 'a.geojson');
      assert.deepEqual(
        [isOnePageText(text), warnings.includes(ONE_PAGE_WARNING)],
        [isOnePage, isOnePage],
      );
    },
  );
});
