import Component from '@glimmer/component';
import OwnGroup from '../../../core/components/own-group';
import type { LayerGroupInput } from '../../../core/config/types';
import type { LngLatLike } from '../../../core/engine/types';
import type { MapHandle } from '../../../core/session/types';
import { positionsOf } from '../../../lib/geometry/positions';
import { cornersOf } from '../../../lib/geometry/shapes';
import { baseGroup, shapeGroup, type ShapeOptions } from '../shape-group';

export interface ImageOverlaySignature {
  Args: Pick<
    ShapeOptions,
    | 'id'
    | 'title'
    | 'before'
    | 'placement'
    | 'opacity'
    | 'tooltip'
    | 'onClick'
    | 'onMouseOver'
    | 'onLeave'
  > & {
    map: MapHandle;
    /** The URL of the image. */
    url: string;
    /** `[west, south, east, north]`, or two corners. */
    bounds?: readonly number[] | readonly (readonly number[])[];
    /** For a tilted image: its four corners, clockwise from its top left. */
    corners?: readonly LngLatLike[];
  };
}

/** An image laid on the ground. */
export default class ImageOverlay extends Component<ImageOverlaySignature> {
  private readonly build = (fallbackId: string): LayerGroupInput => {
    const { url, bounds, corners, opacity = 1 } = this.args;
    const coordinates = corners
      ? positionsOf(corners, '@corners', 4)
      : cornersOf(bounds);
    const { id } = baseGroup(fallbackId, this.args);
    const image = {
      id: `${id}-image`,
      type: 'raster',
      source: { type: 'image', url, coordinates },
      paint: { 'raster-opacity': opacity, 'raster-fade-duration': 0 },
    };

    // A raster has no features, so a transparent polygon receives the pointer's events for it.
    const outline = {
      type: 'Polygon' as const,
      coordinates: [[...coordinates, coordinates[0]!]],
    };
    const area = shapeGroup(fallbackId, outline, {
      ...this.args,
      fillOpacity: 0,
    });
    const [fill] = area.layers as object[];
    return { ...area, layers: [image, fill] };
  };

  <template><OwnGroup @map={{@map}} @build={{this.build}} /></template>
}
