import Component from '@glimmer/component';
import type { Geometry } from 'geojson';
import type { LayerGroupInput } from '../../../core/config/types';
import type { MapHandle } from '../../../core/session/types';
import { shapeGroup, type ShapeOptions } from '../shape-group';
import OwnGroup from '../../../core/components/own-group';

/** What the shapes share. Each adds the arguments of its geometry. */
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
