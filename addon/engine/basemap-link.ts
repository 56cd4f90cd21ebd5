import type { BasemapStyle } from '../config/types';
import type { MapModel } from '../state/map-model';
import { Batch } from '../support/batch';
import type { Unsubscribe } from '../support/emitter';
import { JaneError } from '../support/errors';
import { isEqual } from '../support/objects';
import { explainFailure } from './create-map';
import { listen } from './listen';
import type { GLEvent, GLMap } from './types';

export interface BasemapLinkOptions {
  timeout: number;
  onFailure(error: JaneError): void;
}

/** Gives a map of ours the state's basemap, and notices when that fails or stalls. */
export class BasemapLink {
  readonly #gl: GLMap;
  readonly #model: MapModel;
  readonly #options: BasemapLinkOptions;
  readonly #batch: Batch;
  readonly #subscriptions: Unsubscribe[];
  #style: BasemapStyle;
  #stopWaiting: (() => void) | undefined;

  /** The map must have been made with the state's current style. */
  constructor(gl: GLMap, model: MapModel, options: BasemapLinkOptions) {
    this.#gl = gl;
    this.#model = model;
    this.#options = options;
    this.#style = model.basemapModel.style;
    this.#batch = new Batch(model.runtime, () => this.#switch());
    this.#subscriptions = [
      model.events.on('basemap', () => this.#batch.request()),
      listen(gl, { 'style.load': () => this.#stopWaiting?.() }),
    ];
    this.#wait();
  }

  /** Whether this error is the end of the map, and has been reported as that. */
  fails({ error, sourceId }: GLEvent): boolean {
    const isLoadingStyle = this.#stopWaiting !== undefined && !sourceId;
    const isRefused = isLoadingStyle && error?.status === 401;
    const failure = explainFailure(error, isRefused ? 'token' : 'style');
    if (!isLoadingStyle && failure.kind !== 'token') return false;
    this.#fail(failure);
    return true;
  }

  destroy(): void {
    this.#batch.cancel();
    this.#stopWaiting?.();
    for (const unsubscribe of this.#subscriptions) unsubscribe();
  }

  #switch(): void {
    const { style } = this.#model.basemapModel;
    if (isEqual(style, this.#style)) return;
    this.#style = style;
    this.#wait();
    try {
      this.#gl.setStyle(copyOf(style), { diff: false });
    } catch (cause) {
      this.#fail(explainFailure(cause, 'style'));
    }
  }

  #wait(): void {
    const { timeout } = this.#options;
    const reason = `no answer within ${timeout / 1000} s`;
    const timer = setTimeout(
      () => this.#fail(new JaneError('style', reason, { path: '@basemap' })),
      timeout,
    );
    const release = this.#model.runtime.hold('basemap');

    this.#stopWaiting?.();
    this.#stopWaiting = () => {
      this.#stopWaiting = undefined;
      clearTimeout(timer);
      release();
    };
  }

  #fail(error: JaneError): void {
    this.#options.onFailure(error);
    this.#stopWaiting?.();
  }
}

/** Engines write into the top level of a style object. */
export function copyOf(style: BasemapStyle): BasemapStyle {
  return typeof style === 'string' ? style : { ...style };
}
