import type { Feature } from 'geojson';
import { OWN_LEVEL } from '../../core/config/levels';
import type { LayerGroupInput } from '../../core/config/types';
import { baseGroup, type ShapeOptions } from '../shapes/index';
import { ACCENT } from '../../lib/support/accent';
import type { Sketch } from './drawing-model';
import { geometryOf, type Outline, type Shape } from './shape';

const HALO = '#fff';

export interface DrawingView {
  shapes: readonly Shape[];
  selected: number | undefined;
  sketch: Sketch;
}

/** The unlisted group that shows a drawing. An empty drawing has none. */
export function drawingGroup(
  id: string,
  view: DrawingView,
  { color = ACCENT, before, placement }: ShapeOptions,
): LayerGroupInput | undefined {
  const features = featuresOf(view);
  if (features.length === 0) return undefined;

  const byRole = (...cases: unknown[]): unknown => [
    'match',
    ['get', 'role'],
    ...cases,
  ];
  const points = (name: string, isShape: boolean): object => ({
    id: `${id}-${name}`,
    type: 'circle',
    filter: [
      'all',
      ['==', '$type', 'Point'],
      [isShape ? '==' : '!=', 'role', 'shape'],
    ],
    paint: {
      'circle-radius': byRole('active', 8, 'handle', 5, 'midpoint', 3, 6),
      'circle-color': byRole(['handle', 'midpoint'], HALO, color),
      'circle-stroke-color': byRole(['handle', 'midpoint'], color, HALO),
      'circle-stroke-width': 2,
    },
  });
  const shapes = [
    {
      id: `${id}-fill`,
      type: 'fill',
      filter: ['==', '$type', 'Polygon'],
      paint: { 'fill-color': color, 'fill-opacity': 0.2 },
    },
    {
      id: `${id}-line`,
      type: 'line',
      filter: ['!=', '$type', 'Point'],
      layout: { 'line-join': 'round', 'line-cap': 'round' },
      paint: { 'line-color': color, 'line-width': byRole('active', 4, 2.5) },
    },
    points('point', true),
  ];
  const layers = [
    ...shapes.map((layer) => ({ ...layer, before, placement })),
    { ...points('handles', false), [OWN_LEVEL]: 'handles' },
  ];
  const data = { type: 'FeatureCollection', features };
  return { ...baseGroup(id, {}), type: 'geojson', data, layers };
}

function featuresOf({ shapes, selected, sketch }: DrawingView): Feature[] {
  const feature = (role: string, geometry: Outline): Feature => ({
    type: 'Feature',
    properties: { role },
    geometry,
  });
  const chosen = shapes[selected ?? -1];
  const active = sketch.outline ?? (chosen && geometryOf(chosen));
  return [
    ...shapes
      .filter((_, index) => index !== selected)
      .map((shape) => feature('shape', geometryOf(shape))),
    ...(active ? [feature('active', active)] : []),
    ...sketch.handles.map(({ geometry, isMidpoint }) =>
      feature(isMidpoint ? 'midpoint' : 'handle', geometry),
    ),
  ];
}
