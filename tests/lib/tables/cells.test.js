import { module, test } from 'qunit';
import { Pacer } from 'ember-jane-maps/lib/support/pacer';
import { listOf, PackedCells } from 'ember-jane-maps/lib/tables/cells';

module('Tables | packed cells', function () {
  test('they read as a list does, on either side of a block’s end', async function (assert) {
    for (const length of [0, 1, 255, 256, 257, 1000]) {
      const list = Array.from({ length }, (_, n) => (n % 3 ? `é,\n${n}` : ''));
      const cells = new PackedCells();
      for (const cell of list) cells.push(cell);
      assert.deepEqual(await listOf(cells, new Pacer()), list);
      const rows = [-1, 0, 256, 255, length, -length - 1];
      assert.deepEqual(
        rows.map((row) => cells.at(row)),
        rows.map((row) => list.at(row)),
      );
    }
  });
});
