import { render, settled } from '@ember/test-helpers';
import { JaneError, JaneMap } from 'ember-jane-maps';
import { BUILT_INS } from 'ember-jane-maps/assembly/built-ins';
import { piecesOf } from 'ember-jane-maps/core/pieces/index';
import { valuePiece } from 'ember-jane-maps/core/state/piece';
import { textCodec } from 'ember-jane-maps/core/url/codecs';
import { pixelAt } from 'ember-jane-maps/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { MAPLIBRE } from '../helpers/engines';
import { BLUE, css, GREEN, RED, squareGroup } from '../helpers/fixtures';
import { MapArgs } from '../helpers/test-map';

const tintPiece = valuePiece({
  key: 'tint',
  default: undefined,
  isValue: (value) => typeof value === 'string',
  codec: textCodec,
  history: 'push',
});

function tinted(layer, color) {
  const paint = { ...layer.spec.paint, 'fill-color': color };
  return color ? { ...layer, spec: { ...layer.spec, paint } } : layer;
}

/** A feature that the addon does not have: it recolours a group's fills. */
const tint = {
  name: 'tint',
  groupPieces: [tintPiece],
  stages: [
    {
      isNeeded: (group) => tintPiece.get(group) !== undefined,
      load: async (group) => ({
        plan: (layers) =>
          layers.map((layer) => tinted(layer, tintPiece.get(group))),
      }),
    },
  ],
  extendState: (model) => ({
    get tinted() {
      return model.groups.filter(tintPiece.get).map(({ id }) => id);
    },
  }),
  extendMap(session) {
    const { state, announcer } = session;
    const due = [];
    const request = announcer.include(['tint'], () => {
      for (const id of due.splice(0)) announcer.emit('tint', id);
    });
    return {
      get tintLabel() {
        return session.words({ tint: 'Tint' }).tint;
      },
      setTint(id, color) {
        tintPiece.set(state.group(id), color);
        due.push(id);
        request();
      },
    };
  },
  follow(session, { tintPermit }) {
    session.tintPermit = tintPermit;
  },
  prepare: (session) => session.tintPermit?.(),
};

class TintedMap extends JaneMap {
  get builtIns() {
    const features = [tint, ...BUILT_INS.features];
    return { ...BUILT_INS, features, pieces: piecesOf(features) };
  }
}

async function renderTinted(values) {
  const given = new MapArgs(MAPLIBRE, values);
  await render(
    <template>
      <TintedMap
        @engine={{given.engine}}
        @options={{given.options}}
        @layerGroups={{given.groups}}
        @strings={{given.strings}}
        @tintPermit={{given.permit}}
        @onError={{given.onError}}
        as |map|
      >
        <p>{{map.tintLabel}}: {{map.state.tinted}}</p>
      </TintedMap>
    </template>,
  );
  return given;
}

module('A made-up feature', function (hooks) {
  setupRenderingTest(hooks);

  test('adds state, a stage, members, an event and words', async function (assert) {
    const args = await renderTinted({ groups: [squareGroup('a')] });
    const { map } = args;
    const heard = [];
    map.on('tint', (id) => heard.push(id));
    assert.deepEqual(await pixelAt([0, 0]), RED);

    map.setTint('a', css(BLUE));
    await settled();
    assert.deepEqual(await pixelAt([0, 0]), BLUE);
    assert.deepEqual(heard, ['a']);
    assert.dom('p').hasText('Tint: a');
    assert.strictEqual(map.toSpec().layerGroups[0].tint, css(BLUE));

    const path = '/layerGroups/0/tint';
    map.applyPatch([{ op: 'replace', path, value: css(GREEN) }]);
    args.strings = { tint: 'Teinte' };
    await settled();
    assert.deepEqual(await pixelAt([0, 0]), GREEN);
    assert.dom('p').hasText('Teinte: a');

    map.state.reset();
    await settled();
    assert.deepEqual(await pixelAt([0, 0]), RED);
  });

  test('reads an argument, and can fail the start', async function (assert) {
    const refusals = [new JaneError('config', 'no permit')];
    const args = await renderTinted({
      groups: [squareGroup('a')],
      async permit() {
        if (refusals.length > 0) throw refusals.pop();
      },
    });
    assert.deepEqual(args.messages, ['no permit']);
    assert.strictEqual(args.map.instance, undefined);

    args.map.retry();
    await settled();
    assert.deepEqual(await pixelAt([0, 0]), RED);
  });
});
