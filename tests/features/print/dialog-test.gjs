import {
  click,
  fillIn,
  find,
  render,
  settled,
  triggerKeyEvent,
  waitFor,
} from '@ember/test-helpers';
import { tracked } from '@glimmer/tracking';
import { PrintDialog } from 'ember-jane-maps';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { assertAccessible } from '../../helpers/axe';
import { MAPBOX_1 } from '../../helpers/engines';
import {
  basemap,
  BLUE,
  RED,
  square,
  squareGroup,
} from '../../helpers/fixtures';
import { assertNear, assertReleased, readPdf } from '../../helpers/printed';
import { scripted } from '../../helpers/scripted';
import { MapArgs, TestMap } from '../../helpers/test-map';

class Page {
  @tracked isOpen = false;
  pdfs = [];
  open = () => (this.isOpen = true);
  close = () => (this.isOpen = false);
  keep = (pdf) => this.pdfs.push(pdf);
}

async function openDialog(group) {
  const args = new MapArgs(MAPBOX_1, {
    basemap: basemap(BLUE),
    groups: [group],
  });
  const page = new Page();
  const [formats, dpis] = [
    ['a6', 'a5'],
    [50, 72],
  ];
  await render(
    <template>
      <button type="button" id="open" onclick={{page.open}}>Print</button>
      <TestMap @given={{args}} as |map|>
        {{#if page.isOpen}}
          <PrintDialog
            @map={{map}}
            @formats={{formats}}
            @dpis={{dpis}}
            @onPrint={{page.keep}}
            @onClose={{page.close}}
          />
        {{/if}}
      </TestMap>
    </template>,
  );
  await click('#open');
  return { args, page };
}

module('print | the dialog', function (hooks) {
  setupRenderingTest(hooks);

  test('prints what its frame shows, on the paper chosen', async function (assert) {
    const { args, page } = await openDialog(squareGroup('plots', RED));
    const frame = () => find('.jane-print-frame rect').getBoundingClientRect();
    const landscape = frame();
    await assertAccessible(assert);

    await fillIn('[name=format]', 'a5');
    await fillIn('[name=orientation]', 'portrait');
    await fillIn('[name=heading]', 'Our plots');
    await click('[name=legend]');
    assert.true(frame().width < landscape.width);
    await click('[type=submit]');
    assert.dom('.jane-print [role=status]').hasText('The PDF is ready.');

    const [{ size, text, picture }] = await readPdf(page.pdfs[0]);
    assert.deepEqual(size.map(Math.round), [420, 595]);
    assert.true(text.includes('Our plots'));
    const [printed, shown] = [picture.find(BLUE), frame()];
    assertNear(
      assert,
      printed.width / printed.height,
      shown.width / shown.height,
      0.02,
    );
    const gl = args.map.instance;
    const canvas = gl.getCanvas();
    const testZoom = canvas.getBoundingClientRect().width / canvas.clientWidth;
    const onScreen = (gl.project([5, 0]).x - gl.project([-5, 0]).x) * testZoom;
    assertNear(
      assert,
      picture.find(RED).width / printed.width,
      onScreen / shown.width,
      0.01,
    );

    await click('[name=whole]');
    assert.dom('.jane-print-frame').doesNotExist();
  });

  test('shows progress, cancels, and says why a print failed', async function (assert) {
    const server = await scripted({ body: square() });
    const { page } = await openDialog(
      squareGroup('plots', RED, { data: server.url }),
    );
    await server.answer({ hold: true });
    find('[type=submit]').click();
    await waitFor('.jane-print progress');
    assert.dom('[type=submit]').hasText('Cancel').isFocused();
    await click('[type=submit]');
    assert.dom('.jane-print progress').doesNotExist();
    assert.dom('.jane-print [role=alert]').doesNotExist();

    await server.answer({ status: 503 });
    await click('[type=submit]');
    assert
      .dom('.jane-print [role=alert]')
      .includesText('source "plots" failed');
    assert.deepEqual(page.pdfs, []);
    assertReleased(assert);
  });

  test('lists what will be left out, and what was', async function (assert) {
    const layers = [{ id: 'gusts', type: 'custom', render() {} }];
    const { args } = await openDialog({ id: 'wind', title: 'Wind', layers });
    const list = () => assert.dom('.jane-print__left-out');
    list().hasText('Left out of the print: Wind (a custom layer)');

    args.group('wind').setVisible(false);
    await settled();
    assert.dom('.jane-print__left-out li').doesNotExist();

    const { Popup } = (await MAPBOX_1.load()).default;
    new Popup({ focusAfterOpen: false })
      .setLngLat([0, 0])
      .setHTML('<iframe title="Tour"></iframe>')
      .addTo(args.map.instance);
    await click('[type=submit]');
    list().includesText('Tour (content that cannot be copied)');
  });

  test('Escape closes it, ends its print and returns focus', async function (assert) {
    const { page } = await openDialog(squareGroup('plots'));
    assert.dom('[name=heading]').isFocused();
    find('[type=submit]').click();
    await triggerKeyEvent('[type=submit]', 'keydown', 'Escape');
    assert.dom('.jane-print, .jane-print-frame').doesNotExist();
    assert.dom('#open').isFocused();
    assert.deepEqual(page.pdfs, []);
    assertReleased(assert);
  });
});
