import { isSameView } from '../state/camera-model';
import type { MapModel } from '../state/map-model';
import type { Camera } from '../state/types';
import { Batch } from '../support/batch';
import { Emitter } from '../support/emitter';
import type { JaneError } from '../support/errors';
import type { MapEvents } from './types';

/** Passes events on to the app in a microtask, so never in the middle of a render. */
export class Announcer extends Emitter<MapEvents> {
  /** The map's `@onError`. */
  onError: ((error: JaneError) => void) | undefined;

  readonly #model: MapModel;
  readonly #batch: Batch;
  readonly #errors: JaneError[] = [];
  #camera: Camera | undefined;
  #isStopped = false;

  constructor(model: MapModel) {
    super();
    this.#model = model;
    this.#batch = new Batch(model.runtime, () => this.#announce());
    model.events.on('camera', () => this.#batch.request());
    model.events.on('error', (error) => {
      this.#errors.push(error);
      this.#batch.request();
    });
  }

  stop(): void {
    this.#isStopped = true;
  }

  #announce(): void {
    if (this.#isStopped) return;
    for (const error of this.#errors.splice(0)) {
      if (!this.onError && !this.has('error')) console.error(error);
      this.onError?.(error);
      this.emit('error', error);
    }

    const { current, home } = this.#model.cameraModel;
    if (isSameView(current, this.#camera ?? home)) return;
    this.#camera = current;
    this.emit('camera', current);
  }
}
