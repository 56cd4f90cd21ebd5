import {
  click,
  fillIn,
  find,
  findAll,
  render,
  select,
  triggerEvent,
} from '@ember/test-helpers';
import { LayerPanel } from 'ember-jane-maps';
import {
  drawnFeatures,
  drawnGroups,
  pixelAt,
} from 'ember-jane-maps/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { MAPLIBRE } from '../../helpers/engines';
import { collection, RED, square, squareGroup } from '../../helpers/fixtures';
import { MapArgs, TestMap } from '../../helpers/test-map';

async function renderPanel(given = {}) {
  const args = new MapArgs(MAPLIBRE, given);
  await render(
    <template>
      <TestMap @given={{args}} as |map|>
        <LayerPanel @map={{map}} @collapsed={{true}} />
      </TestMap>
    </template>,
  );
  return args;
}

const give = (content) =>
  triggerEvent('input[type=file]', 'change', {
    files: [new File([content], 'a.csv')],
  });
const withText = (selector, text) =>
  findAll(selector).find(({ textContent }) => textContent.includes(text));
const press = (text) => click(withText('.jane-file-notices button', text));
const field = (label) =>
  withText('dialog label', label).querySelector('select, input');
const names = () =>
  [...new Set(drawnFeatures().map(({ properties }) => properties.name))].sort();

module('a drop | on a map', function (hooks) {
  setupRenderingTest(hooks);

  test('the result shows and is announced while the panel is closed', async function (assert) {
    await renderPanel();
    const status = find('.jane-file-notices [role=status]');
    await give('name,lat,lon\nAsh,1,2\nElm,3,4\nLost,,');
    assert.dom('.jane-panel__body').isNotVisible();
    assert.dom('.jane-file-notice').isVisible();
    for (const element of [status, '.jane-file-notice'])
      assert.dom(element).includesText('Added a.csv: 2 features. Skipped 1');
    assert.dom('dialog').doesNotExist();

    await press('Dismiss');
    assert.dom('.jane-file-notice').doesNotExist();
    assert.dom('.jane-map canvas').isFocused();
    assert.deepEqual(drawnGroups(), ['file-1']);
  });

  test('a visitor names the columns and the coordinate system', async function (assert) {
    const args = await renderPanel();
    await give('name,p,q\nAsh,500000,0');
    await select(field('Latitude'), 'q');
    await select(field('Longitude'), 'p');
    await press('Show on the map');
    assert.dom('dialog').exists('nothing can be shown yet');

    await fillIn(field('EPSG'), '32633');
    assert.dom('dialog tbody').includesText('15.0000°');
    await press('Show on the map');
    assert.deepEqual(names(), ['Ash']);
    assert.strictEqual(Math.round(args.map.state.camera.center[0]), 15);
  });

  test('another answer replaces the group', async function (assert) {
    await renderPanel();
    const bytes = [...'name,lat,lon\n\x8cwierk\xf3w,1,2\n\xa3\xeagowo,1,2'].map(
      (letter) => letter.charCodeAt(0),
    );
    await give(new Uint8Array(bytes));
    await press('Cancel');
    assert.deepEqual(names(), ['Łęgowo', 'Świerków']);

    await press('Change how');
    await select(field('encoding'), withText('option', '1252').value);
    assert.dom('dialog tbody').includesText('£êgowo');
    await press('Show on the map');
    assert.deepEqual(names(), ['£êgowo', 'Œwierków']);
    assert.deepEqual(drawnGroups(), ['file-1']);
  });

  test('a table colours the areas that it matches, until it is removed', async function (assert) {
    const data = collection([
      square([-10, 0], { code: '1.1' }),
      square([10, 0], { code: '1.10' }),
    ]);
    const other = { data: square([0, 30], { code: 'x' }) };
    const args = await renderPanel({
      groups: [
        squareGroup('lots', RED, { data }),
        squareGroup('other', RED, other),
      ],
    });
    await give('year,lot,rate\n2020,1.1,5\n2020,1.10,9\n2020,7,1');
    assert.dom(field('Areas')).hasValue('lots');
    assert.dom(field('Colour by')).hasValue('rate');
    assert.dom('dialog').includesText('2 of 3 rows match');
    assert.dom('dialog').includesText('No area for "7"');

    await press('Show on the map');
    const colors = [await pixelAt([-10, 0]), await pixelAt([10, 0]), RED];
    assert.strictEqual(new Set(colors.map(String)).size, 3);
    assert.dom('.jane-file-notice .jane-legend').includesText('rate');
    assert.false(/file|rate/.test(await args.map.link()));

    await press('Remove');
    assert.deepEqual(await pixelAt([10, 0]), RED);
    assert.deepEqual(args.messages, []);
  });
});
