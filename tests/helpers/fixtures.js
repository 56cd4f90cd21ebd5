export const RED = [255, 0, 0, 255];
export const GREEN = [0, 255, 0, 255];
export const BLUE = [0, 0, 255, 255];
export const WHITE = [255, 255, 255, 255];
export const CLEAR = [0, 0, 0, 0];

export function css([red, green, blue]) {
  return `rgb(${red}, ${green}, ${blue})`;
}

export function collection(features) {
  return { type: 'FeatureCollection', features };
}

export function point(coordinates, properties = {}) {
  const geometry = { type: 'Point', coordinates };
  return { type: 'Feature', properties, geometry };
}

/** Ten degrees wide. */
export function square([x, y] = [0, 0], properties = {}) {
  const ring = [
    [x - 5, y - 5],
    [x + 5, y - 5],
    [x + 5, y + 5],
    [x - 5, y + 5],
    [x - 5, y - 5],
  ];
  const geometry = { type: 'Polygon', coordinates: [ring] };
  return { type: 'Feature', properties, geometry };
}

export function fill(id, color, rest = {}) {
  return { id, type: 'fill', paint: { 'fill-color': css(color) }, ...rest };
}

/** A group that paints a square on the origin with the layer `<id>-fill`. */
export function squareGroup(id, color = RED, rest = {}) {
  const layers = [fill(`${id}-fill`, color)];
  return { id, type: 'geojson', data: square(), layers, ...rest };
}

/** A plain background under an empty label layer. */
export function basemap(color = WHITE) {
  return {
    version: 8,
    sources: { places: { type: 'geojson', data: square() } },
    layers: [
      {
        id: 'land',
        type: 'background',
        paint: { 'background-color': css(color) },
      },
      { id: 'roads', type: 'line', source: 'places' },
      { id: 'labels', type: 'symbol', source: 'places' },
    ],
  };
}

export function pngUrl(color, size = 16) {
  const canvas = document.createElement('canvas');
  canvas.width = canvas.height = size;
  const context = canvas.getContext('2d');
  context.fillStyle = css(color);
  context.fillRect(0, 0, size, size);
  return canvas.toDataURL();
}
