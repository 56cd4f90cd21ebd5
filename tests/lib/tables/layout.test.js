import { readFeatures, readTable } from 'ember-jane-maps';
import { module, test } from 'qunit';

const HEADER = 'area,name,jobs\n';
const BODY = '07,Elm,40\n09,Oak,15\n';
const ROWS = [
  { area: '07', name: 'Elm', jobs: 40 },
  { area: '09', name: 'Oak', jobs: 15 },
];
const bytes = (text) => Uint8Array.from(text, (c) => c.charCodeAt(0));

async function read(input, options) {
  const heard = { warnings: [], questions: [] };
  const rows = await readTable(input, {
    ...options,
    onWarning: (warning) => heard.warnings.push(warning),
    onQuestion: (question) => heard.questions.push(question),
  }).catch((error) => error);
  return { rows, ...heard };
}

module('the layout of a table', function () {
  test.each(
    'skips what is not a row',
    {
      labels: [`${HEADER}Geography,Area name,Estimate!!Total\n${BODY}`, '', 1],
      'labels and units': [`${HEADER}Code,Place,Posts\n,,(n)\n${BODY}`, '', 1],
      'HXL tags': [`${HEADER}#adm1 +code,,#population+f\n${BODY}`, '', 0],
      'a source with commas': [HEADER + BODY, 'Source: A, B, C, 2020', 0],
      'a rule and notes': [HEADER + BODY, '"---"\n"Dataset: Jobs"\nHelp', 1],
      'a padded sentence': [HEADER + BODY, 'All figures are provisional.,,', 1],
      'padded notes': [HEADER + BODY, ',,\nLast update,,\n1/ Not final,,', 1],
      'a key to flags': [HEADER + BODY, '\nSpecial value\n:,not available', 1],
    },
    async function (assert, [table, notes, count]) {
      const { rows, warnings } = await read(table + notes);
      assert.deepEqual([rows, warnings.length], [ROWS, count]);
    },
  );

  test.each(
    'keeps rows that only resemble labels or notes',
    [
      'name,a,b\nElm,Suppressed,Unreliable\nOak,1,2',
      'name,a,b\nElm,closed,closed\nOak,1,2',
      'name,a\nElm,pending\nOak,1\nAsh,2',
      'name,city\nElm,Rome\nOak,Oslo',
      'fill,line\n#fff,#abc\n#eee,#def',
      'name,a\nElm,1\nOld Oak Common,',
      'name,a\nElm,1\n\nOld Oak,2',
      'name,a,b\nElm,x,y\n\nOld Oak,x,z',
    ],
    async function (assert, text) {
      const lines = text.split('\n').filter(Boolean);
      assert.strictEqual((await readTable(text)).length, lines.length - 1);
    },
  );

  test('a short row ends in blanks', async function (assert) {
    const { features, warnings } = await readFeatures(
      'lat,lon,beds,note\n1,2,30\n3,4',
    );
    assert.deepEqual(
      features.map(({ properties }) => properties),
      [
        { beds: 30, note: null },
        { beds: null, note: null },
      ],
    );
    assert.deepEqual(warnings, [
      'Read 2 rows with too few cells as ending in blanks, from line 2.',
    ]);
  });

  test('a column may have no name in any place', async function (assert) {
    assert.deepEqual(await readTable('site,\n7,4\n8,2'), [
      { site: 7, column_2: 4 },
      { site: 8, column_2: 2 },
    ]);
    assert.deepEqual(await readTable(',site,n,\n0,Elm,3,x'), [
      { column_1: 0, site: 'Elm', n: 3, column_4: 'x' },
    ]);
  });

  test('asks which line is the header before it gives up', async function (assert) {
    const { rows, questions } = await read('a,b\n1,2,3\n4,5,6');
    assert.true(rows instanceof Error);
    assert.deepEqual(
      questions.map(({ topic, isAssumed, answers }) => [
        topic,
        isAssumed,
        answers[1],
      ]),
      [['headerLine', false, { label: '1, 2, 3', options: { headerLine: 2 } }]],
    );
  });

  test.each(
    'finds a Latin code page, and says so',
    [
      ['\xa3\xf3d\x9f\nBia\xb3ystok', 'Łódź Białystok', 'windows-1250'],
      [
        'P\xf8\xedbram\nD\xec\xe8\xedn\nT\xf8eb\xed\xe8',
        'Příbram Děčín Třebíč',
        'windows-1250',
      ],
      [
        '\xdeanl\xfdurfa\nEl\xe2z\xfd\xf0\nG\xfcm\xfc\xfehane\n\xc7ank\xfdr\xfd',
        'Şanlıurfa Elâzığ Gümüşhane Çankırı',
        'windows-1254',
      ],
      ['S\xe3o\nTroms\xf8\nLogro\xf1o', 'São Tromsø Logroño', 'windows-1252'],
    ],
    async function (assert, [text, names, encoding]) {
      const { rows, questions } = await read(bytes(`a\n${text}`));
      assert.strictEqual(rows.map(({ a }) => a).join(' '), names);
      assert.strictEqual(questions[0].answers[0].label, encoding);
    },
  );

  test('offers other code pages where a word could be read two ways', async function (assert) {
    const { warnings } = await read(bytes('a\nGy\xf5r'));
    assert.deepEqual(warnings, [
      'The text is not UTF-8, and was read as windows-1252. If "Gyõr" is misspelt, its encoding may be windows-1250 or iso-8859-2.',
    ]);
    assert.deepEqual((await read(bytes('a\nZ\xfcrich'))).warnings, []);
  });

  test.each(
    'offers the likeliest code page of another script first',
    [
      ['\xcc\xee\xf1\xea\xe2\xe0 \xd2\xe2\xe5\xf0\xfc', 'windows-1251'],
      ['\x93\x8c\x8b\x9e\x93\x73\x89\xa1\x95\x6c\x8e\x73', 'shift_jis'],
      ['\xbc\xad\xbf\xef\xbd\xc3', 'euc-kr'],
    ],
    async function (assert, [text, encoding]) {
      const { questions } = await read(bytes(`a\n${text}`));
      const [{ isAssumed, answers }] = questions;
      assert.deepEqual([isAssumed, answers[0].options], [false, { encoding }]);
    },
  );
});
