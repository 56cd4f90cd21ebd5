import { readFeatures } from 'ember-jane-maps';
import { module, test } from 'qunit';

const POINT = '<Point><coordinates>1,2</coordinates></Point>';
const line = (text) =>
  `<LineString><coordinates>${text}</coordinates></LineString>`;
const AREA =
  '<Polygon><outerBoundaryIs><LinearRing><coordinates>0,0 0,1 1,1 0,0</coordinates></LinearRing></outerBoundaryIs></Polygon>';
const mark = (more, shape = POINT) => `<Placemark>${more}${shape}</Placemark>`;
const stamp = (when) => `<TimeStamp><when>${when}</when></TimeStamp>`;

async function read(...parts) {
  const text = `<kml><Document>${parts.join('')}</Document></kml>`;
  return (await readFeatures(text)).features;
}

async function propertiesOf(...parts) {
  return (await read(...parts)).map(({ properties }) => properties);
}

module('files | KML', function () {
  test('a placemark has its own time, or that of its nearest folder', async function (assert) {
    const properties = await propertiesOf(
      mark(`<LookAt><gx:TimeStamp><when>1999</when></gx:TimeStamp></LookAt>`),
      '<Folder><TimeSpan><begin>2001</begin><end>2002</end></TimeSpan>',
      `<Folder>${mark('')}</Folder>`,
      `<Folder>${mark('')}${stamp(2003)}</Folder>`,
      mark(stamp(2004)),
      '</Folder>',
    );
    assert.deepEqual(properties, [
      {},
      { begin: '2001', end: '2002' },
      { timestamp: '2003' },
      { timestamp: '2004' },
    ]);
  });

  test('styles become properties, wherever they are defined', async function (assert) {
    const pair = (key, id) =>
      `<Pair><key>${key}</key><styleUrl>#${id}</styleUrl></Pair>`;
    const properties = await propertiesOf(
      mark('<styleUrl>#both</styleUrl>', line('1,2 3,4')),
      mark(
        '<styleUrl>#red</styleUrl><Style><LineStyle><width>9</width></LineStyle><PolyStyle><color>80ff0000</color></PolyStyle></Style>',
        AREA,
      ),
      mark('<styleUrl>#pin</styleUrl>'),
      mark('<styleUrl>other.kml#pin</styleUrl>'),
      `<StyleMap id="both">${pair('highlight', 'pin')}${pair('normal', 'red')}</StyleMap>`,
      '<Style id="red"><LineStyle><color>ff0000FF</color><width>4</width></LineStyle><PolyStyle><outline>0</outline></PolyStyle></Style>',
      '<gx:CascadingStyle kml:id="pin"><Style><IconStyle><color>ff00ff00</color></IconStyle></Style></gx:CascadingStyle>',
    );
    assert.deepEqual(properties, [
      { stroke: '#ff0000', 'stroke-opacity': 1, 'stroke-width': 4 },
      {
        stroke: '#ff0000',
        'stroke-opacity': 0,
        'stroke-width': 9,
        fill: '#0000ff',
        'fill-opacity': 0.5,
      },
      { 'marker-color': '#00ff00' },
      {},
    ]);
  });

  test.each(
    'a description is its text',
    [
      ['<![CDATA[<b>Caf&eacute;</b><br>A &amp; B]]>', 'Café\nA & B'],
      ['&lt;p&gt;One&lt;/p&gt;&lt;p&gt;Two&lt;/p&gt;', 'One\nTwo'],
      ['<b>One</b><br/>Two', 'One\nTwo'],
      [
        '<![CDATA[<style>b{}</style><table><tr>\n<td>ID</td>\n<td>7</td></tr></table><script>x()</script>]]>',
        'ID 7',
      ],
      ['<![CDATA[1 < 2 & <Null>]]>', '1 < 2 & <Null>'],
      ['B & B, /?a=1&b=2', 'B & B, /?a=1&b=2'],
    ],
    async function (assert, [written, description]) {
      assert.deepEqual(
        await propertiesOf(mark(`<description>${written}</description>`)),
        [{ description }],
      );
    },
  );

  test('data has the type of its own schema', async function (assert) {
    const schema = (id, type) =>
      `<Schema id="${id}"><SimpleField name="v" type="${type}"/></Schema>`;
    const cases = [
      ['text', '12', '12'],
      ['count', '12', 12],
      ['count', '', null],
      ['count', 'few', 'few'],
      ['count', '9007199254740993', '9007199254740993'],
      ['flag', '', null],
    ];
    const properties = await propertiesOf(
      schema('text', 'string') +
        schema('count', 'int') +
        schema('flag', 'bool'),
      ...cases.map(([id, text]) =>
        mark(
          `<ExtendedData><SchemaData schemaUrl="#${id}"><SimpleData name="v">${text}</SimpleData></SchemaData></ExtendedData>`,
        ),
      ),
    );
    assert.deepEqual(
      properties.map(({ v }) => v),
      cases.map((each) => each[2]),
    );
  });

  test('data without a type is numbers if all of it is', async function (assert) {
    const data = (values) =>
      mark(
        `<ExtendedData>${Object.entries(values)
          .map(([name, v]) => `<Data name="${name}"><value>${v}</value></Data>`)
          .join('')}</ExtendedData>`,
      );
    assert.deepEqual(
      await propertiesOf(
        data({ seats: '40.0', zip: '10001' }),
        data({ seats: '', zip: '02134' }),
      ),
      [
        { seats: 40, zip: '10001' },
        { seats: null, zip: '02134' },
      ],
    );
  });

  test.each(
    'reads loose coordinates',
    [
      [line('10,50,0,11,51,0'), '[[10,50,0],[11,51,0]]'],
      [line('10,50,11,51,12,52'), '[[10,50],[11,51],[12,52]]'],
      [line('10,50, 11,51,\n12,52'), '[[10,50],[11,51],[12,52]]'],
      [line('10 50, 11 51'), '[[10,50],[11,51]]'],
      [line('10 50 0 11 51 0'), '[[10,50,0],[11,51,0]]'],
      [line('10, 50 11, 51'), '[[10,50],[11,51]]'],
      ['<Point><coordinates>10 50</coordinates></Point>', '[10,50]'],
      [
        `<MultiLineString>${line('1,2 3,4')}</MultiLineString>`,
        '[[1,2],[3,4]]',
      ],
      [
        '<gx:Track><gx:coord>1 2</gx:coord><gx:coord/><gx:coord>3,4</gx:coord></gx:Track>',
        '[[1,2],[3,4]]',
      ],
    ],
    async function (assert, [shape, expected]) {
      const [{ geometry }] = await read(mark('', shape));
      assert.strictEqual(JSON.stringify(geometry.coordinates), expected);
    },
  );
});
