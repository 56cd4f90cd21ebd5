import { utils, write } from '@e965/xlsx';
import { readFeatures, readTable } from 'ember-jane-maps';
import { zipSync } from 'fflate';
import { module, test } from 'qunit';
import { gdalFile } from '../../helpers/gdal';

const formatted = (v, z) => ({ t: 'n', v, z });

function workbook(sheets, Workbook) {
  const book = { ...utils.book_new(), Workbook };
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  return write(book, { type: 'array', compression: true });
}

const column = async (cells, Workbook) => {
  const rows = [['id', 'value'], ...cells.map((cell, at) => [`r${at}`, cell])];
  return (await readTable(workbook({ A: rows }, Workbook))).map(
    ({ value }) => value,
  );
};

module('workbooks', function () {
  test('one that GDAL wrote gives points, zipped or not', async function (assert) {
    const bytes = gdalFile('wells.xlsx');
    for (const content of [bytes, zipSync({ 'wells.xlsx': bytes })]) {
      const { features, warnings } = await readFeatures(content);
      assert.deepEqual(
        features.map(({ geometry, properties }) => [
          geometry.coordinates,
          properties,
        ]),
        [
          [
            [11.575, 48.125],
            { name: 'Alder', fips: '01001', drilled: '2020-01-31' },
          ],
          [
            [8.541, 47.375],
            { name: 'Birch', fips: '36061', drilled: '1999-12-01' },
          ],
        ],
      );
      assert.deepEqual(warnings, []);
    }
  });

  test('dates are ISO text, whatever their format', async function (assert) {
    const cells = [
      formatted(43861, 'dd/mm/yy'),
      formatted(43861.378472222, 'm/d/yy h:mm'),
      formatted(43861, '[$-412]yyyy"년" m"월" d"일"'),
      formatted(0.75, 'h:mm'),
    ];
    assert.deepEqual(await column(cells), [
      '2020-01-31',
      '2020-01-31T09:05:00',
      '2020-01-31',
      '18:00:00',
    ]);
    assert.deepEqual(
      await column([formatted(42399, 'd-mmm-yy')], {
        WBProps: { date1904: true },
      }),
      ['2020-01-31'],
    );
  });

  test('codes keep their zeros, and numbers their value', async function (assert) {
    assert.deepEqual(
      await column([formatted(1001, '00000'), formatted(36061, '00000')]),
      ['01001', '36061'],
    );
    const numbers = [
      1.234,
      formatted(1234.567, '#,##0'),
      formatted(0.052, '0.0%'),
      formatted(3, '0 "days"'),
      { t: 'e', v: 0x2a },
    ];
    assert.deepEqual(await column(numbers), [1.234, 1234.567, 0.052, 3, null]);
  });

  test('titles, margins and notes are passed over', async function (assert) {
    const rows = [
      [null, 'Table 1. Wells'],
      [],
      [null, 'Code', 2023],
      [null, 'A', 5],
      [],
      [null, 'B', 6],
      [],
      [null, 'Source: our survey'],
    ];
    const expected = [
      { code: 'A', 2023: 5 },
      { code: 'B', 2023: 6 },
    ];
    assert.deepEqual(await readTable(workbook({ A: rows })), expected);
    assert.deepEqual(
      await readTable(workbook({ A: rows }), { headerLine: 3 }),
      expected,
    );
  });

  test('a formula with no result is counted', async function (assert) {
    const warnings = [];
    const bytes = workbook({
      A: [
        ['a', 'b'],
        ['x', { t: 'n', f: '1+1', v: 2 }],
        ['y', { t: 'n', f: '1+2' }],
      ],
    });
    const rows = await readTable(bytes, {
      onWarning: (each) => warnings.push(each),
    });
    assert.deepEqual(
      rows.map(({ b }) => b),
      [2, null],
    );
    assert.true(/never calculated/.test(warnings[0]));
  });

  test('a join takes the sheet that has its columns', async function (assert) {
    const bytes = workbook({
      A: [
        ['fips', 'area'],
        ['a', 1],
      ],
      B: [
        ['fips', 'rate'],
        [1001, 2],
      ],
    });
    const rows = await readTable(bytes, {
      verbatim: ['fips'],
      measures: ['rate'],
    });
    assert.deepEqual(rows, [{ fips: '1001', rate: 2 }]);
  });

  test('the likeliest sheet is read and asked about, unless one is named', async function (assert) {
    const wells = (name) => [
      ['name', 'lat', 'lon'],
      [name, 48.1, 11.5],
    ];
    const bytes = workbook(
      {
        Fields: [
          ['field', 'meaning'],
          ['lat', 'North'],
          ['lon', 'East'],
          ['name', 'Name'],
        ],
        Draft: wells('draft'),
        Old: wells('old'),
        New: wells('new'),
        Empty: [],
      },
      { Sheets: [{}, { Hidden: 1 }] },
    );
    const questions = [];
    const read = (sheet) =>
      readFeatures(bytes, 'a', {
        sheet,
        onQuestion: (each) => questions.push(each),
      });
    const nameIn = async (sheet) =>
      (await read(sheet)).features[0].properties.name;

    assert.deepEqual([await nameIn('new'), await nameIn(2)], ['new', 'draft']);
    assert.deepEqual(questions, []);
    assert.deepEqual((await read()).warnings, [
      'Read the sheet "Old", and not "Fields", "New".',
    ]);
    assert.deepEqual(questions, [
      {
        topic: 'sheet',
        isAssumed: true,
        answers: ['Old', 'Fields', 'New'].map((sheet) => ({
          label: sheet,
          options: { sheet },
        })),
      },
    ]);
    await assert.rejects(
      read('Newer'),
      /unknown sheet "Newer" \(known: Fields, Draft/,
    );
    await assert.rejects(read('Empty'), /empty/);
  });
});
