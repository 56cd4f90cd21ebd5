import Pbf from 'pbf';
import { collection, point, square } from './fixtures';
import { scripted } from './scripted';

const BORDER = 3;
const GLYPH = { width: 20, height: 24 };

/** Capital letters as a glyph server sends them. A blur stands in for a distance field. */
function glyphRange() {
  const [width, height] = [GLYPH.width + 2 * BORDER, GLYPH.height + 2 * BORDER];
  const context = new OffscreenCanvas(width, height).getContext('2d', {
    willReadFrequently: true,
  });
  Object.assign(context, { font: 'bold 24px sans-serif', filter: 'blur(1px)' });

  const pbf = new Pbf();
  const writeGlyph = (code) => {
    context.clearRect(0, 0, width, height);
    context.fillText(String.fromCharCode(code), BORDER, 24);
    const { data } = context.getImageData(0, 0, width, height);
    const field = data
      .map((value) => value * 1.5)
      .filter((_, i) => i % 4 === 3);
    pbf.writeVarintField(1, code);
    pbf.writeBytesField(2, field);
    pbf.writeVarintField(3, GLYPH.width);
    pbf.writeVarintField(4, GLYPH.height);
    pbf.writeSVarintField(5, 0);
    pbf.writeSVarintField(6, -4);
    pbf.writeVarintField(7, GLYPH.width);
  };
  pbf.writeMessage(1, () => {
    for (let code = 65; code <= 90; code++)
      pbf.writeMessage(3, writeGlyph, code);
  });
  return btoa(String.fromCharCode(...pbf.finish()));
}

/** Whatever could break at a seam: colliding labels, labels along dashed lines, a heatmap, a tower. */
export async function busyStyle() {
  const { url } = await scripted({ base64: glyphRange() });
  const places = Array.from({ length: 150 }, (_, i) =>
    point([((i * 37) % 101) - 50, ((i * 53) % 67) - 33]),
  );
  const road = (shift) => ({
    type: 'Feature',
    properties: {},
    geometry: {
      type: 'LineString',
      coordinates: Array.from({ length: 41 }, (_, i) => [
        3 * i - 60,
        shift + 5 * Math.sin(i / 5),
      ]),
    },
  });
  const source = (features) => ({
    type: 'geojson',
    data: collection(features),
  });
  const layer = (id, type, source, paint, layout = {}) => ({
    id,
    type,
    source,
    paint,
    layout,
  });

  return {
    version: 8,
    glyphs: `${url}/{fontstack}/{range}`,
    sources: {
      places: source(places),
      roads: source([-14, 0, 14].map(road)),
      plots: source([square([-15, 7]), square([15, -7])]),
      tower: source([square([0, 20])]),
    },
    layers: [
      { id: 'land', type: 'background', paint: { 'background-color': '#eee' } },
      layer('heat', 'heatmap', 'places', { 'heatmap-opacity': 0.4 }),
      layer('plots', 'fill', 'plots', {
        'fill-color': '#fc0',
        'fill-outline-color': '#000',
      }),
      layer('tower', 'fill-extrusion', 'tower', {
        'fill-extrusion-height': 5e5,
        'fill-extrusion-color': '#c96',
      }),
      layer('roads', 'line', 'roads', {
        'line-color': '#0f0',
        'line-width': 4,
        'line-dasharray': [3, 1],
      }),
      layer('dots', 'circle', 'places', { 'circle-radius': 2 }),
      layer(
        'names',
        'symbol',
        'places',
        { 'text-color': '#f00' },
        { 'text-field': 'TOWN' },
      ),
      layer(
        'streets',
        'symbol',
        'roads',
        { 'text-color': '#00f' },
        { 'text-field': 'LONGWINDINGROAD', 'symbol-placement': 'line' },
      ),
    ],
  };
}
