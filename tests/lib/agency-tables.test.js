import { readFeatures, readTable } from 'ember-jane-maps';
import { module, test } from 'qunit';

module('tables of particular agencies', function () {
  test('the row of field formats in a USGS table is no place', async function (assert) {
    const { features } = await readFeatures(
      'site_no\tdec_lat_va\tdec_long_va\n15s\t16s\t16s\n01646500\t38.949\t-77.127\n',
      'sites.tsv',
    );
    assert.deepEqual(
      features.map(({ geometry }) => geometry.coordinates),
      [[-77.127, 38.949]],
    );
  });

  test('rows of durations are not field formats', async function (assert) {
    assert.strictEqual(
      (await readTable('wait,ride\n5s,16s\n2m,40s\n')).length,
      2,
    );
  });

  test('a rate that the CDC marks as unreliable is a flagged number', async function (assert) {
    const rows = await readTable(
      'county,rate\nA,27.1 (Unreliable)\nB,55.2\nC,31.0\n',
    );
    assert.deepEqual(
      rows.map(({ rate }) => rate),
      [27.1, 55.2, 31],
    );
  });

  test('codes that a number would change stay text', async function (assert) {
    const rows = await readTable(
      'tract,parcel_id,mass\n9501.10,12E3,12E3\n9502.02,481,481',
    );
    assert.deepEqual(rows, [
      { tract: '9501.10', parcel_id: '12E3', mass: 12000 },
      { tract: '9502.02', parcel_id: '481', mass: 481 },
    ]);
  });
});
