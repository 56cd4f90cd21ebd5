import { JaneError, readTable } from 'ember-jane-maps';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { assertProperty } from '../../helpers/property';

const CLEAN = 'fips,county name,rate\n01001,Doña Ana,1234.5\n01003,O’Brien,\n';
const ROWS = [
  { fips: '01001', county_name: 'Doña Ana', rate: 1234.5 },
  { fips: '01003', county_name: 'O’Brien', rate: null },
];
const bytes = (text) => Uint8Array.from(text, (c) => c.charCodeAt(0));
const utf16 = (text, order) =>
  new Uint8Array(
    [...text].flatMap((c) => order.map((shift) => c.charCodeAt(0) >> shift)),
  );
const withRate = (delimiter, rate) =>
  CLEAN.replaceAll(',', delimiter).replace('1234.5', rate);

module('readTable', function () {
  test.each(
    'reads the same',
    {
      blob: [new Blob(['\ufeff', CLEAN])],
      buffer: [new TextEncoder().encode(CLEAN).buffer],
      'UTF-16 LE': [utf16(CLEAN, [0, 8])],
      'UTF-16 BE': [utf16(CLEAN, [8, 0])],
      'marked UTF-16': [utf16(`\ufeff${CLEAN}`, [0, 8])],
      'Windows-1252': [bytes(CLEAN.replace('’', '\x92'))],
      CR: [CLEAN.replaceAll('\n', '\r')],
      'blank rows': [CLEAN.replaceAll('\n', '\r\n,,\r\n\r\n')],
      semicolons: [withRate(';', '1.234,5')],
      tabs: [withRate('\t', '1\u00a0234,5')],
      pipes: [withRate('|', "1'234.5")],
      'sep line': [`sep=~\n${withRate('~', '1,234.5')}`],
      'title and notes': [
        `Jobs, by county, 2020\nDraft,,\n\n${CLEAN}\nSource: BLS`,
      ],
      'units row': [CLEAN.replace('\n', '\n,,(%)\n')],
      'dashes for units': [CLEAN.replace('\n', '\n,,-\n')],
      'empty columns': [CLEAN.replaceAll('\n', ',,\n')],
      padding: [withRate(' , ', '"1,234.5" ')],
      'header case': [CLEAN.replace('county name', ' County _ NAME')],
      objects: [JSON.stringify(ROWS)],
      arrays: [
        '[["FIPS","County Name","rate"],["01001","Doña Ana","1234.5"],["01003","O’Brien",null]]',
      ],
    },
    async function (assert, [input]) {
      assert.deepEqual(await readTable(input), ROWS);
    },
  );

  test.each(
    'types a column as a whole',
    [
      ['a\n1\nNA\n-\n0', [1, null, null, 0]],
      ['a\nNA\nZA', ['NA', 'ZA']],
      ['a\n1001\n01001', ['1001', '01001']],
      ['a\n1\n9007199254740993', ['1', '9007199254740993']],
      ['[{"a":1},{"a":9007199254740993}]', ['1', '9007199254740993']],
      ['a\nTRUE\nfalse', [true, false]],
      ['a\n(12.5)\n3-\n１２\n1e3', [-12.5, -3, 12, 1000]],
      ['a;b\n1.234;0,5', [1234]],
      ['a,b\n1.234,x', [1.234]],
      ['a;b\n1,234;x', [1.234], { decimal: ',' }],
      ['A;b;b\n1;1,234;x', [1], { columns: [' a'] }],
      ['x,y\na,b\n1,2', [1], { headerLine: 2 }],
      ['Jobs, 2020\na,b\n1,2', [1]],
      ['Jobs\na,2019,2020\nx,1,2', ['x']],
      [bytes('a\n\xcc\xee\xf1\xf2'), ['Мост'], { encoding: 'windows-1251' }],
    ],
    async function (assert, [input, values, options]) {
      const rows = await readTable(input, options);
      assert.deepEqual(
        rows.map(({ a }) => a),
        values,
      );
    },
  );

  test.each(
    'names the cause',
    [
      ['a;b\n"x\ny";1\nz;1,234', /line 4: "1,234".*`decimal`.*`columns`/],
      ['a;b\nx;1,5\ny;1.5', /line 2.*another decimal mark/],
      ['a,A\n1,2', /line 1.*both named "a"/],
      ['a,b\n1,2\n3,4,5\n6,7', /line 3.*has 3.*`delimiter`/],
      ['a,b\n1,2\n3\n6,7', /line 3.*has 1/],
      ['a,b\n1,2,3\n4,5,6', /line 2.*`headerLine`/],
      ['a\n1,5\n2,5', /line 2.*`delimiter`/],
      ['a,b|c\n1,2|3', /Set `delimiter`/],
      ['a,b\n1,"2\n3,4', /line 2.*never closed/],
      [bytes('PK\x03\x04'), /archive is damaged/],
      [bytes('a\n\xcc\xee\xf1\xf2'), /line 2.*`encoding`/],
      ['<!DOCTYPE html><p>Not found', /HTML/],
      ['{"error":"no key"}', /expected an array/],
      ['', /empty/],
      ['a\n1234', /limit of 5 bytes.*`maxBytes`/, { maxBytes: 5 }],
      ['[{"a":[[1]]}]', /`maxDepth`/, { maxDepth: 3 }],
      ['// rates\n[{"a":1}]', /not valid JSON/],
      ['a\n1', /unknown column "b"/, { columns: ['b'] }],
      ['a\n1', /decimal: expected/, { decimal: ';' }],
    ],
    async function (assert, [input, message, options]) {
      await assert.rejects(readTable(input, options), message);
    },
  );

  test.each(
    'reads cells and counts lines across the pieces of a long file',
    ['', ' '],
    async function (assert, pad) {
      const note = `x,\n${'é\n'.repeat(40)}y`;
      const row = `1,${pad}"${note.replaceAll('\n', '\r\n')}"\r\n`;
      const text = `id,note\r\n${row.repeat(8000)}`;
      const rows = await readTable(new Blob([text]));
      assert.strictEqual(rows.filter((row) => row.note === note).length, 8000);
      await assert.rejects(readTable(`${text}1,2,3`), /line 336002:/);
    },
  );

  test('a note beside the table is a column, and one between rows is a row', async function (assert) {
    assert.deepEqual(await readTable('name,n,\nA,1,\nB,2,check\nC,3,'), [
      { name: 'A', n: 1, column_3: null },
      { name: 'B', n: 2, column_3: 'check' },
      { name: 'C', n: 3, column_3: null },
    ]);
    assert.deepEqual(await readTable('name,score\nA,1\n#1 Diner,\nB,2'), [
      { name: 'A', score: 1 },
      { name: '#1 Diner', score: null },
      { name: 'B', score: 2 },
    ]);
  });

  test('reports progress, and can be cancelled', async function (assert) {
    const controller = new AbortController();
    const heard = [];
    const reading = readTable(`a,b\n${'1,x\n'.repeat(1e6)}`, {
      signal: controller.signal,
      onProgress: (fraction) => heard.push(fraction) && controller.abort(),
    });
    await assert.rejects(reading, /abort/i);
    assert.strictEqual(heard.length, 1);
    assert.true(heard[0] < 1);
  });

  test('headers named like built-ins are ordinary keys', async function (assert) {
    const [row] = await readTable('__proto__,constructor\n1,2');
    assert.deepEqual(Object.entries(row), [
      ['_proto_', 1],
      ['constructor', 2],
    ]);
  });

  test('any input gives rows or a JaneError', async function (assert) {
    const piece = fc.constantFrom(
      ...',;\t|"\n\r .-[]{}:a01\ufeff',
      '1,234',
      'sep=',
      'NA',
      '[{"a":',
      '[["a"],',
      CLEAN,
    );
    const text = fc
      .array(piece, { maxLength: 40, size: 'max' })
      .map((pieces) => pieces.join(''));
    await assertProperty(
      assert,
      [fc.oneof(text, text.map(bytes), fc.uint8Array())],
      (input) =>
        readTable(input).then(
          Array.isArray,
          (error) => error instanceof JaneError,
        ),
      3000,
    );
  });
});
