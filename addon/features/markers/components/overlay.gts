import { renderSettled } from '@ember/renderer';
import Component from '@glimmer/component';
import type { GLMap, LngLatLike, Point } from '../../../core/engine/types';
import { sessionOf } from '../../../core/session/map-session';
import type { MapHandle } from '../../../core/session/types';
import { positionOf } from '../../../lib/geometry/positions';
import { lendersOf, type OverlayLender } from '../lenders';

export interface OverlaySignature {
  Element: HTMLDivElement;
  Args: { map: MapHandle };
  /** `project` gives pixels from the map's top left corner, and is tracked. */
  Blocks: { default: [project: (lngLat: LngLatLike) => Point] };
}

/** A sheet over the map for your own SVG or HTML. It lets the pointer through. */
export default class Overlay extends Component<OverlaySignature> {
  private readonly session = sessionOf(this.args.map);
  private readonly moved = this.session.state.runtime.signal();
  private readonly stop = this.session.on('move', () => this.moved.notify());
  /** The print's hidden map. It is set only while a print captures this overlay. */
  private page: GLMap | undefined;
  private readonly lender: OverlayLender = {
    projectThrough: (gl) => {
      this.page = gl;
      this.moved.notify();
      return renderSettled();
    },
  };

  constructor(
    ...args: ConstructorParameters<typeof Component<OverlaySignature>>
  ) {
    super(...args);
    lendersOf(this.session).overlays.add(this.lender);
  }

  private get container(): HTMLElement | undefined {
    return this.session.status === 'ready'
      ? this.session.instance?.getCanvasContainer()
      : undefined;
  }

  private readonly project = (lngLat: LngLatLike): Point => {
    this.moved.track();
    const gl = this.page ?? this.session.instance;
    const { x = NaN, y = NaN } =
      gl?.project(positionOf(lngLat, 'project')) ?? {};
    return { x, y };
  };

  override willDestroy(): void {
    super.willDestroy();
    this.stop();
    lendersOf(this.session).overlays.delete(this.lender);
  }

  <template>
    {{#if this.container}}
      {{#in-element this.container insertBefore=null}}
        <div class="jane-overlay" ...attributes>{{yield this.project}}</div>
      {{/in-element}}
    {{/if}}
  </template>
}
