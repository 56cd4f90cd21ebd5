import type { GLMap, LngLatLike, Point } from '../../core/engine/types';
import { Gestures } from './gestures';
import { report, type MenuHost } from './host';
import type { Menu } from './menu';
import { Notice } from './notice';
import { offerAt, type Offer } from './offer';
import { Popup } from './popup';

/** Opens the right menu on one GL map, one at a time. */
export class MenuController {
  readonly #gl: GLMap;
  readonly #host: MenuHost;
  readonly #menus: ReadonlySet<Menu>;
  readonly #notice: Notice;
  readonly #life = new AbortController();
  #popup: Popup | undefined;

  constructor(gl: GLMap, host: MenuHost, menus: ReadonlySet<Menu>) {
    this.#gl = gl;
    this.#host = host;
    this.#menus = menus;
    this.#notice = new Notice(gl.getContainer());
    new Gestures(
      gl,
      (point, event) => {
        const offer = this.#offer(point, event);
        return offer && (() => this.#show(offer));
      },
      this.#life.signal,
    );
  }

  openAt(lngLat: LngLatLike | undefined, only?: Menu): boolean {
    const point = lngLat && this.#gl.project(lngLat);
    const offer = this.#offer(point, undefined, only);
    if (offer) this.#show(offer);
    return Boolean(offer);
  }

  close(only?: Menu): void {
    if (!only || only === this.#popup?.menu) this.#popup?.close();
  }

  refresh(): void {
    this.#popup?.refresh();
  }

  destroy(): void {
    this.close();
    this.#notice.destroy();
    this.#life.abort();
  }

  #offer(
    point: Point | undefined,
    originalEvent: Event | undefined,
    only?: Menu,
  ): Offer | undefined {
    const [gl, host, notice] = [this.#gl, this.#host, this.#notice];
    point ??= gl.project(gl.getCenter());
    const menus = [...this.#menus].filter((menu) => !only || menu === only);
    try {
      return offerAt({ gl, host, notice, point, originalEvent }, menus, {
        mustMatch: Boolean(only),
      });
    } catch (error) {
      report(host.sessionsOn(gl)[0], error);
      return undefined;
    }
  }

  #show(offer: Offer): void {
    this.close();
    // The menu may have been unregistered between the press and the release.
    if (!this.#menus.has(offer.menu)) return;
    this.#popup = new Popup(offer);
    this.#popup.open();
  }
}
