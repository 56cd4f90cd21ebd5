import { Batch } from '../../lib/support/batch';
import type { Unsubscribe } from '../../lib/support/emitter';
import { JaneError } from '../../lib/support/errors';
import { isEqual } from '../../lib/support/objects';
import type { BasemapStyle } from '../config/types';
import type { MapModel } from '../state/map-model';
import { copyOf, explainFailure } from './create-map';
import { cancelSourceLoads } from './internals/mapbox-1';
import { isStyleReady } from './internals/style-state';
import { listen } from './listen';
import type { GLEvent, GLMap } from './types';

export interface BasemapLinkOptions {
  timeout: number;
  onFailure(error: JaneError): void;
}

/**
 * Applies the state's basemap to a map that we created, and reports when the
 * basemap fails or stalls.
 */
export class BasemapLink {
  readonly #gl: GLMap;
  readonly #model: MapModel;
  readonly #options: BasemapLinkOptions;
  readonly #batch: Batch;
  readonly #subscriptions: Unsubscribe[];
  /** The style that the engine has or is loading. Undefined if a pause interrupted its load. */
  #style: BasemapStyle | undefined;
  #isParsed = false;
  #isPaused = false;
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
      listen(gl, {
        styledata: () => (this.#isParsed = true),
        'style.load': () => this.#onLoad(),
      }),
    ];
    this.#wait();
  }

  /** Reports an engine error that is fatal to the map, and returns whether this error was one. */
  fails({ error, sourceId }: GLEvent): boolean {
    if (sourceId) return false;
    // An error after the style is parsed concerns only a part of it, such as a sprite.
    const isStyle = this.#stopWaiting && !this.#isParsed;
    const isRefused = isStyle && error?.status === 401;
    const failure = explainFailure(error, isRefused ? 'token' : 'style');
    // Mapbox GL 3 stops rendering when it has no valid token, but not when one request is refused.
    const isBarred = failure.kind === 'token' && !error?.status;
    if (!isStyle && !isBarred) return false;
    this.#fail(failure);
    return true;
  }

  /** Holds back any switch of basemap until `resume` is called. */
  pause(): void {
    this.#isPaused = true;
    if (!isStyleReady(this.#gl)) this.#style = undefined;
    this.#stopWaiting?.();
  }

  resume(): void {
    this.#isPaused = false;
    this.#switch();
  }

  destroy(): void {
    this.#batch.cancel();
    this.#stopWaiting?.();
    for (const unsubscribe of this.#subscriptions) unsubscribe();
  }

  /** Mapbox GL 3 fires `style.load` even when an import failed, but then accepts no layer. */
  #onLoad(): void {
    if (isStyleReady(this.#gl)) return this.#stopWaiting?.();
    this.#fail(explainFailure('one of its imports failed', 'style'));
  }

  #switch(): void {
    const { style } = this.#model.basemapModel;
    if (this.#isPaused || isEqual(style, this.#style)) return;
    this.#style = style;
    this.#wait();
    try {
      cancelSourceLoads(this.#gl);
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

    this.#isParsed = false;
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
