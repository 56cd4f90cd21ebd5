import Component from '@glimmer/component';
import type { Geometry } from 'geojson';
import OwnGroup from '../../../core/components/own-group';
import type { LayerGroupInput } from '../../../core/config/types';
import type { MapHandle } from '../../../core/session/types';
import { shapeGroup, type ShapeOptions } from '../shape-group';

/** The base class of the shape components. Each adds the arguments of its own geometry. */
export default abstract class Shape<Own> extends Component<{
  Args: { Named: Own & ShapeOptions & { map: MapHandle } };
}> {
  protected abstract geometry(): Geometry;

  private readonly build = (id: string): LayerGroupInput =>
    shapeGroup(id, this.geometry(), this.args);

  private get map(): MapHandle {
    return (this.args as { map: MapHandle }).map;
  }

  <template><OwnGroup @map={{this.map}} @build={{this.build}} /></template>
}
