import type { Geometry } from 'geojson';
import type { LngLatLike } from '../../../core/engine/types';
import { ellipse } from '../../../lib/geometry/shapes';
import Shape from './shape';

/** An ellipse on the ground. */
export default class Ellipse extends Shape<{
  center: LngLatLike;
  /** Metres east and west, before rotation. */
  radiusX: number;
  /** Metres north and south. */
  radiusY: number;
  /** Degrees clockwise. */
  rotation?: number;
}> {
  protected geometry(): Geometry {
    return ellipse(
      this.args.center,
      { '@radiusX': this.args.radiusX, '@radiusY': this.args.radiusY },
      this.args.rotation ?? 0,
    );
  }
}
