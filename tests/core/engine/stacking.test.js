import { stack, unmoved } from 'ember-jane-maps/core/engine/stacking';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { assertProperty } from '../../helpers/property';

module('stacking', function () {
  test('moving one layer moves no more than one', async function (assert) {
    const index = fc.nat(19);
    await assertProperty(assert, [index, index], (from, to) => {
      const before = [...Array(20).keys()];
      const after = before.toSpliced(from, 1).toSpliced(to, 0, from);
      return unmoved(before, after).size >= 19;
    });
  });

  test('the layers that stay are in both lists, and in the same order', async function (assert) {
    const order = fc.shuffledSubarray([...Array(8).keys()]);
    await assertProperty(assert, [order, order], (before, after) => {
      const staying = unmoved(before, after);
      const [was, is] = [before, after].map((layers) =>
        layers.filter((layer) => staying.has(layer)),
      );
      return was.length === staying.size && was.join() === is.join();
    });
  });

  test('every layer is placed once, even when before makes a loop', async function (assert) {
    const targets = fc.array(fc.oneof(fc.nat(7), fc.constant('roads')), {
      minLength: 8,
      maxLength: 8,
    });
    await assertProperty(assert, [targets], (under) => {
      const layers = under.map((target) => ({ target }));
      const runs = stack(
        layers,
        ({ target }) => layers[target] ?? target,
        'labels',
      );
      const placed = [...runs.values()].flat();
      return placed.length === 8 && new Set(placed).size === 8;
    });
  });
});
