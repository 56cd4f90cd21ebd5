import Component from '@glimmer/component';
import { modifier } from 'ember-modifier';
import {
  addControl,
  elementControl,
  engineControl,
  type ControlName,
} from '../engine/controls';
import type { Corner, EngineModule, GLControl, GLMap } from '../engine/types';
import { withEngine } from '../session/engine-part';
import { sessionOf } from '../session/map-session';
import type { MapHandle } from '../session/types';
import type { Unsubscribe } from '../../lib/support/emitter';

type Given = ControlName | GLControl | undefined;

export interface MapControlSignature {
  Element: HTMLDivElement;
  Args: {
    map: MapHandle;
    /** One of the engine's controls by name, or any control object. Leave out for a block. */
    control?: ControlName | GLControl;
    /** For a named control's constructor. */
    options?: object;
    /** Defaults to `top-right`. */
    position?: Corner;
  };
  Blocks: { default: [] };
}

/** An engine control, or a block, in a corner of the map. */
export default class MapControl extends Component<MapControlSignature> {
  private readonly session = sessionOf(this.args.map);
  private block: HTMLElement | null = null;

  private get corner(): Corner {
    return this.args.position ?? 'top-right';
  }

  private readonly mount = modifier(
    (
      slot: HTMLElement,
      [given, corner, options]: [Given, Corner, object | undefined],
    ) => {
      const { session } = this;
      const block = (this.block ??= slot.querySelector('div'));
      if (block) session.templateOrder.origins.set(block, slot);

      const control =
        given ?? (block ? elementControl(block, slot) : undefined);
      const isNamed = typeof control === 'string';
      const add = (gl: GLMap, engine?: EngineModule): Unsubscribe =>
        addControl(
          gl,
          isNamed ? engineControl(engine!, control, options) : control!,
          corner,
        );
      // A named control waits for the engine. On our own map so do the rest, to keep their order.
      const waits = isNamed || session.host.makesMap;
      const stop =
        control &&
        (waits ? withEngine(session, add) : session.whileAttached(add));

      return () => {
        stop?.();
        if (block) session.templateOrder.origins.delete(block);
      };
    },
  );

  <template>
    {{! The block waits in this slot, usable, until there is a map to hold it. }}
    <div
      class="jane-control-slot"
      data-corner={{this.corner}}
      {{this.mount @control this.corner @options}}
    >
      {{~#if (has-block)~}}
        <div class="jane-control mapboxgl-ctrl maplibregl-ctrl" ...attributes>
          {{yield}}
        </div>
      {{~/if~}}
    </div>
  </template>
}
