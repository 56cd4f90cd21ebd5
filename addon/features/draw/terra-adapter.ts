import type * as TerraModule from 'terra-draw';
import type { GLMap, LngLat, Point } from '../../core/engine/types';
import { wrapLongitude } from '../../lib/geometry/positions';
import { DECIMALS, round } from './shape';

export type Terra = typeof TerraModule;

export interface Adapter
  extends TerraModule.TerraDrawExtend.TerraDrawBaseAdapter {
  /** These methods stand in for the mouse, for someone who steers the map by keyboard. */
  moveToCenter(): void;
  clickAtCenter(): void;
}

type Gestures = Record<
  'dragPan' | 'dragRotate' | 'doubleClickZoom',
  { isEnabled(): boolean; enable(): void; disable(): void }
>;

/** Gives Terra Draw the map's input and projection. It adds no layer: `onRender` gets the changes. */
export function createAdapter(
  terra: Terra,
  gl: GLMap,
  onRender: (changes: TerraModule.TerraDrawChanges) => void,
): Adapter {
  const canvas = gl.getCanvas();
  const paused = new Set<keyof Gestures>();

  /** Never turns on a gesture that the app has turned off. */
  function allow(name: keyof Gestures, isAllowed: boolean): void {
    const gesture = (gl as unknown as Gestures)[name];
    if (isAllowed) {
      if (paused.delete(name)) gesture.enable();
    } else if (gesture.isEnabled()) {
      paused.add(name);
      gesture.disable();
    }
  }

  /** The position at a pixel, rounded to about a tenth of a pixel, which keeps links short. */
  function placeAt(x: number, y: number): LngLat {
    const pixelsPerDegree = (512 * 2 ** gl.getZoom()) / 360;
    const decimals = Math.min(
      DECIMALS,
      Math.ceil(Math.log10(pixelsPerDegree * 10)),
    );
    const { lng, lat } = unproject(x, y);
    return { lng: round(lng, decimals), lat: round(lat, decimals) };
  }

  // Terra Draw knows one copy of the world; the map may show another.
  function unproject(x: number, y: number): LngLat {
    const { lng, lat } = gl.unproject([x, y]);
    return { lng: wrapLongitude(lng), lat };
  }

  function project(lng: number, lat: number): Point {
    const turns = Math.round((gl.getCenter().lng - lng) / 360);
    return gl.project([lng + 360 * turns, lat]);
  }

  function atCenter(): TerraModule.TerraDrawMouseEvent {
    const { x, y } = gl.project(gl.getCenter());
    const input = {
      button: 'left' as const,
      heldKeys: [],
      isContextMenu: false,
    };
    return { ...placeAt(x, y), containerX: x, containerY: y, ...input };
  }

  /**
   * Captures the pointer, so that a drag still ends if it is released over the
   * toolbar or off the map.
   */
  function capture({ isTrusted, pointerId }: PointerEvent): void {
    if (isTrusted) canvas.setPointerCapture(pointerId);
  }

  class MapAdapter extends terra.TerraDrawExtend.TerraDrawBaseAdapter {
    project = project;
    unproject = unproject;
    render = onRender;

    getMapEventElement(): HTMLElement {
      return canvas;
    }

    getLngLatFromEvent(event: MouseEvent): LngLat {
      const { containerX, containerY } = this.getMapElementXYPosition(event);
      return placeAt(containerX, containerY);
    }

    setCursor(cursor: string): void {
      canvas.style.cursor = cursor === 'unset' ? '' : cursor;
    }

    setDraggability(isAllowed: boolean): void {
      allow('dragPan', isAllowed);
      allow('dragRotate', isAllowed);
    }

    setDoubleClickToZoom(isAllowed: boolean): void {
      allow('doubleClickZoom', isAllowed);
    }

    clear(): void {
      this._currentModeCallbacks?.onClear();
    }

    moveToCenter(): void {
      this._currentModeCallbacks?.onMouseMove(atCenter());
    }

    clickAtCenter(): void {
      this.moveToCenter();
      this._currentModeCallbacks?.onClick(atCenter());
    }

    override register(
      callbacks: TerraModule.TerraDrawExtend.TerraDrawCallbacks,
    ): void {
      super.register(callbacks);
      canvas.addEventListener('pointerdown', capture);
    }

    override unregister(): void {
      canvas.removeEventListener('pointerdown', capture);
      super.unregister();
      for (const name of paused) allow(name, true);
      this.setCursor('unset');
    }

    /** Allows for a map that CSS has scaled. */
    protected override getMapElementXYPosition(event: MouseEvent): {
      containerX: number;
      containerY: number;
    } {
      const { left, top, width } = canvas.getBoundingClientRect();
      const scale = canvas.offsetWidth / width;
      return {
        containerX: (event.clientX - left) * scale,
        containerY: (event.clientY - top) * scale,
      };
    }
  }

  // These options let a click count as one even if the pointer moves a little.
  return new MapAdapter({
    ignoreMismatchedPointerEvents: true,
    minPixelDragDistance: 3,
  });
}
