import vtPbf from 'vt-pbf';
import { layersOf } from './folder.mjs';

export const [POINT, LINE, POLYGON] = [1, 2, 3];

/** Every feature comes once with each of these in its `side` column, for filters to choose from. */
export const SIDES = ['left', 'right'];

/** For each layer that draws from this source-layer, features that its filter keeps; and strays. */
export function featuresFor(groups, source, sourceLayer) {
  return groups.flatMap((group) =>
    layersOf(group).flatMap((layer, row) => {
      if (layer.source !== source || layer['source-layer'] !== sourceLayer) {
        return [];
      }
      const wanted = {
        ...tooltipValuesOf(group.layers[row]),
        ...labelsOf(layer),
        ...keptBy(layer.filter),
      };
      return SIDES.flatMap((side, column) => [
        { ...shape(layer, row, column), tags: { ...wanted, side } },
        { ...shape(layer, row + 0.5, column), tags: { side, isStray: true } },
      ]);
    }),
  );
}

/** Takes lists of features, by source-layer. */
export function encodeTile(sourceLayers) {
  const layers = Object.entries(sourceLayers).map(([id, features]) => [
    id,
    { features },
  ]);
  return Buffer.from(
    vtPbf.fromGeojsonVt(Object.fromEntries(layers), { version: 2 }),
  );
}

/** Properties that pass a legacy filter. */
function keptBy([operator, ...operands] = []) {
  if (operator === 'all') return Object.assign({}, ...operands.map(keptBy));
  if (operator === 'any') return keptBy(operands[0]);
  return operator === '==' ? { [operands[0]]: operands[1] } : {};
}

/** Markup, which a tooltip must show as text. */
function tooltipValuesOf({ tooltipTemplate = '' }) {
  const names = [...tooltipTemplate.matchAll(/\{\{\{(\w+)/g)].map(
    ([, name]) => name,
  );
  return Object.fromEntries(names.map((name) => [name, `<b>${name}</b>`]));
}

function labelsOf({ layout }) {
  const token = /\{(\w+)\}/.exec(layout?.['text-field'])?.[1];
  return token ? { [token]: 'Aa' } : {};
}

function shape({ type, layout }, row, column) {
  const [left, top] = [200 + column * 1900, 400 + row * 250];
  const [right, bottom] = [left + 1700, top + 100];
  const edge = [
    [left, top],
    [right, top],
  ];
  if (type?.startsWith('fill')) {
    const ring = [...edge, [right, bottom], [left, bottom], [left, top]];
    return { type: POLYGON, geometry: [ring] };
  }
  return type === 'line' || layout?.['symbol-placement'] === 'line'
    ? { type: LINE, geometry: [edge] }
    : { type: POINT, geometry: [[left + 800, top]] };
}
