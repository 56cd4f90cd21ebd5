import type { Geometry } from 'geojson';
import type { LngLatLike } from '../../../core/engine/types';
import { ellipse } from '../../../lib/geometry/shapes';
import Shape from './shape';

/** A circle on the ground. */
export default class Circle extends Shape<{
  center: LngLatLike;
  /** In metres. */
  radius: number;
}> {
  protected geometry(): Geometry {
    return ellipse(this.args.center, { '@radius': this.args.radius });
  }
}
