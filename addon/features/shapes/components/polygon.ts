import type { Geometry } from 'geojson';
import type { LngLatLike } from '../../../core/engine/types';
import { polygon } from '../../../lib/geometry/shapes';
import Shape from './shape';

/** An area inside points. */
export default class Polygon extends Shape<{
  points: readonly LngLatLike[];
  holes?: readonly (readonly LngLatLike[])[];
}> {
  protected geometry(): Geometry {
    return polygon(this.args.points, this.args.holes);
  }
}
