import Component from '@glimmer/component';
import follow from '../ember/follow';
import { listen } from '../engine/listen';
import type { GLListener } from '../engine/types';
import { sessionOf } from '../session/map-session';
import type { MapHandle } from '../session/types';
import type { Unsubscribe } from '../../lib/support/emitter';

export interface MapOnSignature {
  Args: {
    map: MapHandle;
    /** An engine event, such as `click` or `moveend`. */
    event: string;
    action: GLListener;
    /** Only for pointer events on this layer's features. */
    layerId?: string;
  };
}

/** Listens to the engine for as long as it is rendered. */
export default class MapOn extends Component<MapOnSignature> {
  private stop: Unsubscribe | undefined;

  private readonly followEvent = (): void => {
    const { map, event, layerId } = this.args;
    const listener: GLListener = (fired) => this.args.action(fired);

    this.stop?.();
    this.stop = sessionOf(map).whileAttached((gl) => {
      if (!layerId) return listen(gl, { [event]: listener });
      gl.on(event, layerId, listener);
      return () => void gl.off(event, layerId, listener);
    });
  };

  override willDestroy(): void {
    super.willDestroy();
    this.stop?.();
  }

  <template>{{~follow this this.followEvent}}</template>
}
