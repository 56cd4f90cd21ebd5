const KINDS = ['a', 'b', 'c'];
const COLUMNS = 15;
const CELL = 0.04;

/** The view lies inside one tile, and holds every group. */
export const mapOptions = () => ({
  style: { version: 8, sources: {}, layers: [] },
  center: [0.7, 0.7],
  zoom: 8,
});

/** No two layers are alike, so nothing learnt of one holds for another. */
export function makeGroups(count) {
  return Array.from({ length: count }, (_, index) => {
    const id = `group-${index}`;
    const features = KINDS.map((kind, size) =>
      square(index, (size + 1) / KINDS.length, { kind, size }),
    );
    return {
      id,
      source: {
        type: 'geojson',
        data: { type: 'FeatureCollection', features },
      },
      layers: layersOf(id, index),
    };
  });
}

/** One point for each row of a table. */
export function makeTable(count) {
  const side = Math.ceil(Math.sqrt(count));
  const rows = Array.from({ length: count }, (_, id) => ({
    id,
    rate: id % 97,
  }));
  const features = rows.map(({ id }) => ({
    type: 'Feature',
    id,
    properties: {},
    geometry: {
      type: 'Point',
      coordinates: [id % side, Math.floor(id / side)].map(
        (at) => 0.4 + (0.6 * at) / side,
      ),
    },
  }));
  const rate = ['number', ['feature-state', 'rate'], 0];
  const paint = {
    'circle-radius': 1,
    'circle-color': ['step', rate, '#fc0', 50, '#03c'],
  };
  return {
    rows,
    data: { type: 'FeatureCollection', features },
    layer: { id: 'table', type: 'circle', paint },
  };
}

export const filterOf = (kinds) => ['in', ['get', 'kind'], ['literal', kinds]];

function square(index, scale, properties) {
  const x = 0.4 + (index % COLUMNS) * CELL;
  const y = 0.4 + (Math.floor(index / COLUMNS) % COLUMNS) * CELL;
  const side = CELL * scale * 0.8;
  const ring = [
    [x, y],
    [x + side, y],
    [x + side, y + side],
    [x, y + side],
    [x, y],
  ];
  return {
    type: 'Feature',
    properties,
    geometry: { type: 'Polygon', coordinates: [ring] },
  };
}

function layersOf(id, index) {
  const color = (shift) =>
    `rgb(${index % 256}, ${shift * 40}, ${(index >> 8) * 30})`;
  return [
    [
      'fill',
      {
        'fill-color': ['match', ['get', 'kind'], 'a', color(0), color(1)],
        'fill-opacity': 0.6,
      },
    ],
    ['line', { 'line-color': color(2), 'line-width': 2 }],
    [
      'line',
      {
        'line-color': color(3),
        'line-width': ['interpolate', ['linear'], ['zoom'], 4, 0.5, 12, 1.5],
      },
    ],
    ['circle', { 'circle-color': color(4), 'circle-radius': 2 }],
    ['circle', { 'circle-color': color(5), 'circle-radius': 1 }],
  ].map(([type, paint], at) => ({
    id: `${id}-${at}`,
    type,
    source: id,
    paint,
  }));
}
