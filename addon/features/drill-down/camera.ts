import { listen } from '../../core/engine/listen';
import type { GLMap, LngLat } from '../../core/engine/types';
import type { MapSession } from '../../core/session/map-session';
import type { Camera } from '../../core/state/types';
import { cameraCodec } from '../../core/url/codecs';
import type { Extent } from '../../lib/geometry/features';
import { wrapLongitude } from '../../lib/geometry/positions';
import { Batch } from '../../lib/support/batch';
import type { Unsubscribe } from '../../lib/support/emitter';
import type { Cause } from './navigation';
import type { Padding } from './types';
import type { View } from './view';

const DURATION_MS = 700;
const MAX_ZOOM = 18;

interface Fitter {
  cameraForBounds(
    bounds: Extent,
    options: object,
  ): { center: LngLat; zoom: number } | undefined;
}

/** Fits the camera to each view, unless a link brought its own. */
export class DrillCamera {
  padding: Padding = 32;

  readonly #session: MapSession;
  readonly #fitting: Batch;
  readonly #linkEnd: Batch;
  readonly #subscriptions: Unsubscribe[];
  /**
   * For each view, the camera that its history entry inherited from the view
   * before, which it has until the fit is written.
   */
  readonly #inherited = new Map<string, string>();
  #view: View | undefined;
  #move: 'open' | 'jump' | 'fly' | undefined;
  #link = { hasPlace: false, hasCamera: false };
  #keepsCamera = false;

  constructor(session: MapSession) {
    const { runtime, events } = session.state;
    const refit = (): void => this.#fitting.request();
    this.#session = session;
    this.#fitting = new Batch(runtime, () => this.#fit());
    this.#linkEnd = new Batch(runtime, () => this.#readLink());
    this.#subscriptions = [
      events.on('camera-linked', () => this.noteLink('hasCamera')),
      session.whileAttached((gl) => {
        refit();
        return listen(gl, { 'style.load': refit, resize: refit });
      }),
    ];
  }

  /**
   * Records that a link had a place or a camera. They are read together later,
   * as a link's params arrive one by one, in any order.
   */
  noteLink(part: 'hasPlace' | 'hasCamera'): void {
    this.#link[part] = true;
    this.#linkEnd.request();
  }

  async show(view: View, cause: Cause): Promise<void> {
    const { state, urls } = this.#session;
    const previous = this.#view;
    const camera = cameraCodec.format(state.camera);
    this.#view = view;
    if (!previous) {
      this.#move = 'open';
    } else if (previous.key !== view.key && cause === 'link') {
      const isOwn = this.#inherited.get(view.key) !== camera;
      this.#move = this.#keepsCamera && isOwn ? undefined : 'jump';
    } else if (previous.key !== view.key) {
      this.#inherited.set(view.key, camera);
      // The new history entry must be written first, or the old entry would get the new camera.
      const release = state.runtime.hold('drill-down history');
      if (urls.isBound) await urls.link().finally(release);
      release();
      if (this.#view?.key !== view.key) return;
      this.#move = 'fly';
    }
    this.#fitting.request();
  }

  destroy(): void {
    this.#view = undefined;
    this.#fitting.cancel();
    this.#linkEnd.cancel();
    for (const unsubscribe of this.#subscriptions) unsubscribe();
  }

  #readLink(): void {
    const { hasPlace, hasCamera } = this.#link;
    const { instance, state } = this.#session;
    this.#link = { hasPlace: false, hasCamera: false };
    if (hasPlace || hasCamera) this.#keepsCamera = hasCamera;
    if (!hasCamera) return;
    this.#move = undefined;
    // The state hears of a flight only when it ends, so going Back would not
    // stop one without this jump.
    if (instance?.isMoving()) instance.jumpTo(state.camera);
  }

  #fit(): void {
    const session = this.#session;
    const { cameraModel } = session.state;
    const [gl, view] = [session.instance, this.#view];
    if (!gl || !view || session.status !== 'ready') return;

    const isPlaced = this.#move === 'open' && cameraModel.hasMoved;
    const move = isPlaced ? undefined : this.#move;
    const home = this.#cameraFor(gl, view.home);
    const target = move && this.#cameraFor(gl, view.extent);
    // A map with no size yet is fitted once it has one.
    if (!home) return;
    this.#move = undefined;

    // The first view is made the map's default camera, so that its link needs no camera param.
    cameraModel.setHome(home);
    if (!target) return;
    if (move === 'fly') {
      session.flyTo({ ...target, duration: DURATION_MS });
    } else {
      if (gl.isMoving()) gl.jumpTo(target);
      cameraModel.move(view.path.length > 0 ? target : undefined);
    }
  }

  #cameraFor(gl: GLMap, extent: Extent | undefined): Camera | undefined {
    const { clientWidth: width, clientHeight: height } = gl.getContainer();
    if (!extent || width === 0 || height === 0) return undefined;
    const padding = paddingWithin(this.padding, width, height);
    const options = { padding, maxZoom: MAX_ZOOM };
    const fit = (gl as unknown as Fitter).cameraForBounds(extent, options);
    if (!fit) return undefined;
    const { lng, lat } = fit.center;
    return {
      center: [wrapLongitude(lng), lat],
      zoom: fit.zoom,
      bearing: 0,
      pitch: this.#session.state.cameraModel.home.pitch,
    };
  }
}

/** An engine refuses to fit when the padding leaves no room. */
function paddingWithin(given: Padding, width: number, height: number): Padding {
  const { top, right, bottom, left } =
    typeof given === 'number'
      ? { top: given, right: given, bottom: given, left: given }
      : given;
  const fits = left + right < width * 0.9 && top + bottom < height * 0.9;
  return fits ? given : Math.min(width, height) / 20;
}
