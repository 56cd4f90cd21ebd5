import { render, settled } from '@ember/test-helpers';
import Component from '@glimmer/component';
import { appContextOf } from 'ember-jane-maps/core/ember/app-context';
import follow from 'ember-jane-maps/core/ember/follow';
import { Cell } from 'ember-jane-maps/lib/support/runtime';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

module('{{follow}}', function (hooks) {
  setupRenderingTest(hooks);

  test('follows an argument made from map state, and no argument that it left unread', async function (assert) {
    const { runtime } = appContextOf(this);
    const [read, unread] = [new Cell(runtime, 1), new Cell(runtime, 1)];
    const copied = [];
    class Copier extends Component {
      copy = () => copied.push(this.args.read);
      <template>{{follow this this.copy}}</template>
    }
    await render(
      <template>
        <Copier @read={{read.value}} @unread={{unread.value}} />
      </template>,
    );

    read.value = 2;
    await settled();
    unread.value = 2;
    await settled();
    assert.deepEqual(copied, [1, 2]);
  });
});
