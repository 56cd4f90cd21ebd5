import type { Geometry } from 'geojson';
import { rectangle } from '../../../lib/geometry/shapes';
import Shape from './shape';

/** An area between two longitudes and two latitudes. */
export default class Rectangle extends Shape<{
  /** `[west, south, east, north]`, or two corners. */
  bounds: readonly number[] | readonly (readonly number[])[];
}> {
  protected geometry(): Geometry {
    return rectangle(this.args.bounds);
  }
}
