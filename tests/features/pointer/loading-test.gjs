import { render, settled } from '@ember/test-helpers';
import { Tooltip } from 'ember-jane-maps';
import { hoverAt } from 'ember-jane-maps/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { MAPLIBRE } from '../../helpers/engines';
import { RED, squareGroup } from '../../helpers/fixtures';
import { MapArgs, TestMap } from '../../helpers/test-map';

module("The pointer's code", function (hooks) {
  setupRenderingTest(hooks);

  test("loads when an interactive group is first shown, and its tooltip gives way to the app's", async function (assert) {
    const interactive = { visible: false, tooltipTemplate: 'Parks' };
    const args = new MapArgs(MAPLIBRE, {
      groups: [squareGroup('a'), squareGroup('b', RED, interactive)],
    });
    await render(
      <template>
        <TestMap @given={{args}} as |map|>
          <Tooltip @map={{map}} as |feature|>Ours: {{feature.group}}</Tooltip>
        </TestMap>
      </template>,
    );
    assert.false(args.map.pointer.isActive.value);

    args.group('b').setVisible(true);
    await settled();
    await hoverAt([0, 0]);
    assert.dom('.jane-tooltip').exists({ count: 1 }).hasText('Ours: b');
  });
});
