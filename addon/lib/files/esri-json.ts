import type { Crs } from '../crs/codes';
import { loaded } from '../support/load';
import {
  isDictionary,
  isList,
  omit,
  textOf,
  type Dictionary,
} from '../support/objects';
import { tableError } from '../tables/errors';
import { FAULTS, numberOf } from './geometry';
import type { Reading } from './reading';
import { fitsDegrees, useCrs } from './reproject';

const SHAPES = ['x', 'points', 'paths', 'rings', 'curvePaths', 'curveRings'];
const CURVES = 'curves, which ArcGIS leaves out if `returnTrueCurves` is false';

/** Whether an object is a FeatureSet, as an ArcGIS query returns with `f=json`. */
export function isEsriJson({ type, features }: Dictionary): boolean {
  if (type === 'FeatureCollection' || !isList(features)) return false;
  return features.slice(0, 100).some((feature) => {
    if (!isDictionary(feature) || 'properties' in feature) return false;
    const { geometry, attributes } = feature;
    return isDictionary(geometry)
      ? SHAPES.some((key) => key in geometry)
      : isDictionary(attributes);
  });
}

export async function readEsriJson(
  featureSet: Dictionary,
  reading: Reading,
): Promise<void> {
  const { pacer, found } = reading;
  if (featureSet['transform']) {
    throw tableError(
      'file',
      'the coordinates of this Esri JSON are quantized. Ask for it without `quantizationParameters`',
    );
  }
  const { arcgisToGeoJSON } = await loaded(
    'Esri JSON',
    import('@terraformer/arcgis'),
  );
  const features = (featureSet['features'] as unknown[]).map((feature) =>
    isDictionary(feature) ? feature : {},
  );
  const shapes = features.map(({ geometry }) => geometry).filter(isDictionary);
  await useCrs(reading, {
    crs: crsOf(featureSet) ?? crsOf(shapes[0] ?? {}),
    fitsDegrees: () =>
      shapes.every(({ x, y, points, paths, rings }) =>
        fitsDegrees(points ?? paths ?? rings ?? [x, y]),
      ),
  });
  const dates = fieldsOfType(featureSet, 'esriFieldTypeDate');
  const [idField = ''] = fieldsOfType(featureSet, 'esriFieldTypeOID');

  await pacer.until(1).each(features, ({ geometry, attributes }, index) => {
    const place = (): string => `feature ${index + 1}`;
    const shape = isDictionary(geometry) ? geometry : {};
    if ('x' in shape)
      [shape['x'], shape['y']] = [shape['x'], shape['y']].map(numberOf);
    if (shape['curvePaths'] || shape['curveRings'])
      return found.skip(CURVES, place);
    let made: Dictionary;
    try {
      // Terraformer would log a warning for each shape that names its system.
      made = { ...arcgisToGeoJSON(omit(shape, ['spatialReference'])) };
    } catch {
      return found.skip(FAULTS.invalid, place);
    }
    if (shape['hasM'] ?? featureSet['hasM'])
      dropMeasures(
        made['coordinates'],
        (shape['hasZ'] ?? featureSet['hasZ']) ? 3 : 2,
      );
    const properties = isDictionary(attributes) ? attributes : {};
    for (const name of dates) {
      const time = properties[name];
      if (typeof time === 'number') properties[name] = new Date(time).toJSON();
    }
    const id = properties[idField];
    found.add({ id, geometry: made['type'] ? made : null, properties }, place);
  });
}

function crsOf({ spatialReference: system }: Dictionary): Crs | undefined {
  if (!isDictionary(system)) return undefined;
  const code = system['latestWkid'] ?? system['wkid'];
  return typeof code === 'number' ? code : textOf(code ?? system['wkt']);
}

function fieldsOfType({ fields }: Dictionary, type: string): string[] {
  return (isList(fields) ? fields : [])
    .filter(isDictionary)
    .filter((field) => field['type'] === type)
    .map((field) => String(field['name']));
}

/** GeoJSON would take a measure, such as the distance along a road, for a height. */
function dropMeasures(part: unknown, dimensions: number): void {
  if (!Array.isArray(part)) return;
  if (isList(part[0])) for (const each of part) dropMeasures(each, dimensions);
  else part.length = Math.min(part.length, dimensions);
}
