import type { Feature } from 'geojson';
import type { LayerGroupInput } from '../config/types';
import { baseGroup } from '../shapes/shape-group';
import { ACCENT } from '../support/accent';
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
  { color = ACCENT, before }: { color?: string; before?: string },
): LayerGroupInput | undefined {
  const features = featuresOf(view);
  if (features.length === 0) return undefined;

  const byRole = (...cases: unknown[]): unknown => [
    'match',
    ['get', 'role'],
    ...cases,
  ];
  const layers = [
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
    {
      id: `${id}-point`,
      type: 'circle',
      filter: ['==', '$type', 'Point'],
      paint: {
        'circle-radius': byRole('active', 8, 'handle', 5, 'midpoint', 3, 6),
        'circle-color': byRole(['handle', 'midpoint'], HALO, color),
        'circle-stroke-color': byRole(['handle', 'midpoint'], color, HALO),
        'circle-stroke-width': 2,
      },
    },
  ];
  const data = { type: 'FeatureCollection', features };
  return { ...baseGroup(id, { before }), type: 'geojson', data, layers };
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
