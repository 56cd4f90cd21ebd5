import type { FeatureCollection } from 'geojson';
import type { LayerGroupConfig } from '../../core/config/types';
import { positionOf } from '../../lib/geometry/positions';
import { ACCENT } from '../../lib/support/accent';
import { configError } from '../../lib/support/errors';
import { isList } from '../../lib/support/objects';

/** `[lng, lat, weight?]`, or an object whose other keys become the feature's properties. */
export type WeightedPoint =
  | readonly number[]
  | (({ lngLat: readonly number[] } | { lng: number; lat: number }) & {
      weight?: number;
      [property: string]: unknown;
    });

/** Any key of a group's config may be given too. */
interface PointGroupOptions {
  id: string;
  points: readonly WeightedPoint[];
  [key: string]: unknown;
}

const HEAT_COLORS = ['#fed976', '#fd8d3c', '#e31a1c', '#800026'];

function pointFeatures(points: unknown, path: string): FeatureCollection {
  if (!isList(points)) throw configError(path, 'expected a list of points');
  const features = points.map((point, id) => {
    const given = (
      isList(point) ? { weight: point[2] } : (point ?? {})
    ) as Record<string, unknown>;
    const { lngLat, ...properties } = given;
    const weight = properties['weight'] ?? 1;
    if (!Number.isFinite(weight) || Number(weight) < 0) {
      throw configError(
        `${path}[${id}].weight`,
        'expected a number, zero or more',
      );
    }
    const geometry = {
      type: 'Point' as const,
      coordinates: positionOf(lngLat ?? point, `${path}[${id}]`),
    };
    return {
      type: 'Feature' as const,
      id,
      geometry,
      properties: { ...properties, weight },
    };
  });
  return { type: 'FeatureCollection', features };
}

/** A layer group that shows where weight gathers. `radius` is in pixels; `colors` go from thin to dense. */
export function heatMapGroup({
  radius = 25,
  intensity = 1,
  colors = HEAT_COLORS,
  ...options
}: PointGroupOptions & {
  radius?: number;
  intensity?: number;
  colors?: readonly string[];
}): LayerGroupConfig {
  const stops = colors.flatMap((color, index) => [
    (index + 1) / colors.length,
    color,
  ]);
  return pointGroup(options, 'heatmap', (heaviest) => ({
    'heatmap-weight': ['/', ['get', 'weight'], heaviest],
    'heatmap-radius': radius,
    'heatmap-intensity': intensity,
    'heatmap-color': [
      'interpolate',
      ['linear'],
      ['heatmap-density'],
      0,
      'rgba(255, 255, 255, 0)',
      ...stops,
    ],
  }));
}

/**
 * A layer group of dots whose areas follow their weights. `radius` is that of
 * the heaviest dot, in pixels.
 */
export function dotMapGroup({
  radius = 6,
  color = ACCENT,
  ...options
}: PointGroupOptions & { radius?: number; color?: string }): LayerGroupConfig {
  return pointGroup(options, 'circle', (heaviest) => ({
    'circle-radius': [
      '*',
      radius / Math.sqrt(heaviest),
      ['sqrt', ['get', 'weight']],
    ],
    'circle-color': color,
    'circle-opacity': 0.8,
    'circle-stroke-color': '#fff',
    'circle-stroke-width': 0.5,
  }));
}

function pointGroup(
  { points, ...config }: PointGroupOptions,
  type: string,
  paintFor: (heaviest: number) => object,
): LayerGroupConfig {
  const data = pointFeatures(points, `${config.id}.points`);
  const heaviest = data.features.reduce(
    (most, { properties }) => Math.max(most, Number(properties?.['weight'])),
    0,
  );
  const layers = [{ id: config.id, type, paint: paintFor(heaviest || 1) }];
  return { ...config, type: 'geojson', data, layers } as LayerGroupConfig;
}
