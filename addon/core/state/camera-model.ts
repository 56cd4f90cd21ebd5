import { configError } from '../../lib/support/errors';
import { isEqual } from '../../lib/support/objects';
import { Cell, type Runtime } from '../../lib/support/runtime';
import type { StateEvents } from './events';
import type { Camera } from './types';

const WORLD: Camera = { center: [0, 0], zoom: 0, bearing: 0, pitch: 0 };

export class CameraModel {
  readonly #events: StateEvents;
  readonly #home: Cell<Camera>;
  readonly #moved: Cell<Camera | undefined>;

  constructor(runtime: Runtime, events: StateEvents) {
    this.#events = events;
    this.#home = new Cell(runtime, WORLD);
    this.#moved = new Cell<Camera | undefined>(runtime, undefined);
  }

  get current(): Camera {
    return this.#moved.value ?? this.home;
  }

  /** The view that the map opens with when no link says otherwise. */
  get home(): Camera {
    return this.#home.value;
  }

  get hasMoved(): boolean {
    return this.#moved.value !== undefined;
  }

  setHome(camera: Partial<Camera>): void {
    const home = mergeCamera(this.home, camera);
    if (isEqual(home, this.home)) return;
    this.#home.value = home;
    this.#events.emit('camera');
  }

  /** `undefined` returns home. */
  move(camera: Partial<Camera> | undefined): void {
    const moved = camera && mergeCamera(this.current, camera);
    if (moved && !isCamera(moved)) {
      throw configError('camera', `${JSON.stringify(camera)} is not a view`);
    }
    if (isEqual(moved, this.#moved.value)) return;
    this.#moved.value = moved;
    this.#events.emit('camera');
  }
}

export function mergeCamera(base: Camera, camera: Partial<Camera>): Camera {
  return {
    center: camera.center ?? base.center,
    zoom: camera.zoom ?? base.zoom,
    bearing: camera.bearing ?? base.bearing,
    pitch: camera.pitch ?? base.pitch,
  };
}

export function isCamera({ center, zoom, bearing, pitch }: Camera): boolean {
  return (
    [center[0], center[1], zoom, bearing, pitch].every(Number.isFinite) &&
    Math.abs(center[1]) <= 90
  );
}

/** Whether two cameras are equal, apart from the rounding that an engine's projection adds. */
export function isSameView(a: Camera, b: Camera): boolean {
  const numbers = ({ center, zoom, bearing, pitch }: Camera): number[] => [
    ...center,
    zoom,
    bearing,
    pitch,
  ];
  const others = numbers(b);
  return numbers(a).every((n, i) => Math.abs(n - others[i]!) < 1e-9);
}
