import type { GLMap, LngLatLike } from '../engine/types';
import { Batch } from '../support/batch';
import type { MenuController } from './controller';
import { report, type MenuHost } from './host';
import type { Menu, Stage } from './menu';

/** The menus of one GL map. The code that shows them loads with the first. */
export class MapMenus implements Stage {
  readonly menus = new Set<Menu>();

  readonly #loading: Promise<void>;
  readonly #refreshing: Batch;
  #controller: MenuController | undefined;

  constructor(gl: GLMap, host: MenuHost) {
    const release = host.runtime.hold('loading the context menu');
    this.#refreshing = new Batch(host.runtime, () =>
      this.#controller?.refresh(),
    );
    this.#loading = import('./controller')
      .then(({ MenuController }) => {
        if (this.menus.size > 0)
          this.#controller = new MenuController(gl, host, this.menus);
      })
      .catch((error) => report(host.sessionsOn(gl)[0], error))
      .finally(release);
  }

  async open(lngLat: LngLatLike | undefined, only?: Menu): Promise<boolean> {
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
}
