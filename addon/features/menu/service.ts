import { getOwner } from '@ember/owner';
import Service from '@ember/service';
import { appContextOf } from '../../core/ember/app-context';
import type { GLMap, LngLatLike } from '../../core/engine/types';
import type { MapHandle } from '../../core/session/types';
import { listenTo } from './menu';
import { MenuRegistry } from './registry';
import type { MenuHandle, MenuOn, MenuOptions } from './types';

/** Context menus for any map, ours or a bare GL one. Its functions are bound. */
export default class MapContextMenuService extends Service {
  readonly #context = appContextOf(this);
  readonly #registry = new MenuRegistry({
    runtime: this.#context.runtime,
    sessionsOn: (gl) =>
      this.#context.maps.peek().filter(({ instance }) => instance === gl),
    strings: () => this.#context.settings.strings,
    printer: () => getOwner(this)!.lookup('service:map-print'),
  });

  /** Gives the map a menu, until `unregister()` or the end of the map. */
  register = (map: MapHandle | GLMap, options: MenuOptions = {}): MenuHandle =>
    this.#registry.register(map, options);

  /**
   * Opens the menu that a right-click at `lngLat`, or at the centre, would
   * open. Resolves to whether a menu opened.
   */
  open = (map: MapHandle | GLMap, lngLat?: LngLatLike): Promise<boolean> =>
    this.#registry.open(map, lngLat);

  /** Closes the open menu of one map, or of all. */
  close = (map?: MapHandle | GLMap): void =>
    // `{{on "click" service.close}}` passes the click event as `map`.
    this.#registry.close(map instanceof Event ? undefined : map);

  /** Listens to every menu until the returned function is called. */
  on: MenuOn = (name, listener) =>
    listenTo(this.#registry.events, name, listener);

  override willDestroy(): void {
    super.willDestroy();
    this.#registry.destroy();
  }
}

declare module '@ember/service' {
  interface Registry {
    'map-context-menu': MapContextMenuService;
  }
}
