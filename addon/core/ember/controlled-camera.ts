import { cancel, next } from '@ember/runloop';
import type { MapSession } from '../session/map-session';
import { isSameView, mergeCamera } from '../state/camera-model';
import type { Camera } from '../state/types';
import { isEqual, withoutUnset } from '../../lib/support/objects';

export interface CameraArgs {
  /** Makes the camera controlled: it stays where this says. Fields left out stay free. */
  camera?: Partial<Camera>;
  /** Called when the camera comes to rest somewhere new. */
  onCameraChange?: (camera: Camera) => void;
}

/** Lets `@camera` steer a map, and reports what a person does to it. */
export class ControlledCamera {
  /** The first `@camera`, which is the map's default view. */
  initial: Partial<Camera> | undefined;

  readonly #session: MapSession;
  #wanted: Partial<Camera> | undefined;
  /** Where we last sent the camera. The app need not be told of that. */
  #imposed: Camera | undefined;
  #hasStarted = false;
  #correction: ReturnType<typeof next> | undefined;

  constructor(session: MapSession, args: CameraArgs) {
    this.#session = session;
    session.on('camera', (camera) => {
      const imposed = this.#imposed;
      this.#imposed = undefined;
      if (imposed && isSameView(camera, imposed)) return;
      args.onCameraChange?.(camera);
      // By then the app has passed the new camera back, or declined to.
      cancel(this.#correction);
      this.#correction = next(() => this.#enforce());
    });
  }

  follow(camera: Partial<Camera> | undefined): void {
    // An engine takes an undefined field for NaN.
    const wanted = camera && withoutUnset(camera);
    const isFirst = !this.#hasStarted;
    const isNew = !isEqual(wanted, this.#wanted);
    this.#hasStarted = true;
    this.#wanted = wanted;

    if (isFirst) this.initial = wanted;
    else if (isNew) this.#enforce();
  }

  destroy(): void {
    cancel(this.#correction);
  }

  #enforce(): void {
    const { state } = this.#session;
    if (!this.#wanted) return;
    const target = mergeCamera(state.camera, this.#wanted);
    if (isSameView(target, state.camera)) return;
    this.#imposed = target;
    state.setCamera(target);
  }
}
