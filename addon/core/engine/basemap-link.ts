import type { BasemapStyle } from '../config/types';
import type { MapModel } from '../state/map-model';
import { Batch } from '../../lib/support/batch';
import type { Unsubscribe } from '../../lib/support/emitter';
import { JaneError } from '../../lib/support/errors';
import { isEqual } from '../../lib/support/objects';
import { copyOf, explainFailure } from './create-map';
import { isStyleReady } from './internals/style-state';
import { cancelSourceLoads } from './internals/mapbox-1';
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
  /** What the engine has or is loading; nothing if that load was cut short. */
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

  /** Whether this error is the end of the map, and has been reported as that. */
  fails({ error, sourceId }: GLEvent): boolean {
    if (sourceId) return false;
    // Once the style is parsed, what fails is a part of it, such as a sprite.
    const isStyle = this.#stopWaiting && !this.#isParsed;
    const isRefused = isStyle && error?.status === 401;
    const failure = explainFailure(error, isRefused ? 'token' : 'style');
    // Mapbox GL 3 stops drawing for want of a token, but not for one refused request.
    const isBarred = failure.kind === 'token' && !error?.status;
    if (!isStyle && !isBarred) return false;
    this.#fail(failure);
    return true;
  }

  /** Keeps a switch back until `resume`. */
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

  /** Mapbox GL 3 goes on without an import, but then takes no layer. */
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
