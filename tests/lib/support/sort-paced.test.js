import { module, test } from 'qunit';
import { Pacer } from 'ember-jane-maps/lib/support/pacer';
import { sortPaced } from 'ember-jane-maps/lib/support/sort-paced';

module('Support | sortPaced', function () {
  test('it gives the order of a stable sort', async function (assert) {
    const bySize = (a, b) => a.size - b.size;
    for (const length of [0, 1, 4097, 20_001]) {
      const items = Array.from({ length }, (_, id) => ({
        id,
        size: (id * 7919) % 101,
      }));
      const sorted = await sortPaced(items, bySize, new Pacer());
      const idsOf = (list) => list.map(({ id }) => id).join();
      assert.strictEqual(
        idsOf(sorted),
        idsOf(items.toSorted(bySize)),
        `${length}`,
      );
    }
  });
});
