import type { Geometry } from 'geojson';
import type { LngLatLike } from '../../../core/engine/types';
import { polyline } from '../../../lib/geometry/shapes';
import Shape from './shape';

/** A line through points. */
export default class Polyline extends Shape<{
  points: readonly LngLatLike[];
}> {
  protected geometry(): Geometry {
    return polyline(this.args.points);
  }
}
