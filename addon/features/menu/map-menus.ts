import type { GLMap, LngLatLike } from '../../core/engine/types';
import { Batch } from '../../lib/support/batch';
import type { MenuController } from './controller';
import { report, type MenuHost } from './host';
import type { Menu, Stage } from './menu';

/** Holds the menus of one GL map. The code that shows them is loaded when the first is registered. */
export class MapMenus implements Stage {
  readonly menus = new Set<Menu>();

  readonly #gl: GLMap;
  readonly #host: MenuHost;
  readonly #refreshing: Batch;
  #loading: Promise<void> | undefined;
  #controller: MenuController | undefined;

  constructor(gl: GLMap, host: MenuHost) {
    this.#gl = gl;
    this.#host = host;
    this.#refreshing = new Batch(host.runtime, () =>
      this.#controller?.refresh(),
    );
    this.#start();
  }

  async open(lngLat: LngLatLike | undefined, only?: Menu): Promise<boolean> {
    this.#start();
    await this.#loading;
    return this.#controller?.openAt(lngLat, only) ?? false;
  }

  close(only?: Menu): void {
    this.#controller?.close(only);
  }

  refresh(): void {
    this.#refreshing.request();
  }

  add(menu: Menu): void {
    this.menus.add(menu);
    menu.stage = this;
  }

  delete(menu: Menu): void {
    this.menus.delete(menu);
    menu.stage = undefined;
    this.close(menu);
    if (this.menus.size > 0) return;
    this.#controller?.destroy();
    this.#controller = undefined;
  }

  readonly #start = (): void => {
    this.#loading ??= this.#load();
  };

  async #load(): Promise<void> {
    const [gl, host] = [this.#gl, this.#host];
    const release = host.runtime.hold('loading the context menu');
    try {
      const { MenuController } = await import('./controller');
      host.sessionsOn(gl)[0]?.setLoadFailed(this.#start, false);
      if (this.menus.size > 0)
        this.#controller = new MenuController(gl, host, this.menus);
    } catch (error) {
      const [session] = host.sessionsOn(gl);
      this.#loading = undefined;
      session?.setLoadFailed(this.#start, true);
      // A bare GL map has no retry button, so the next press on the map tries the load again.
      gl.getContainer().addEventListener('pointerdown', this.#start, {
        once: true,
      });
      report(session, error);
    } finally {
      release();
    }
  }
}
