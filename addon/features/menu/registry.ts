import { listen } from '../../core/engine/listen';
import type { GLMap, LngLatLike } from '../../core/engine/types';
import type { MapHandle } from '../../core/session/types';
import { Emitter, type Unsubscribe } from '../../lib/support/emitter';
import { configError } from '../../lib/support/errors';
import { isDictionary } from '../../lib/support/objects';
import { featuresetError } from './featuresets';
import { isSession, report, type MenuHost } from './host';
import { MapMenus } from './map-menus';
import { Menu, NO_STAGE, type MenuEvents } from './menu';
import type { MenuOptions } from './types';

/**
 * Holds every menu of an app by GL map, so that a map handle and its `instance`
 * have the same menus.
 */
export class MenuRegistry {
  readonly events: MenuEvents = new Emitter();

  readonly #host: MenuHost;
  readonly #byMap = new Map<GLMap | undefined, MapMenus>();

  constructor(host: MenuHost) {
    this.#host = host;
  }

  register(map: MapHandle | GLMap, options: MenuOptions): Menu {
    checkMap(map);
    const menu = new Menu(this.#host.runtime, map, options);
    const errorOn = (gl: GLMap): Error | undefined =>
      menu.options.featureset && featuresetError(gl);

    if (isSession(map)) {
      menu.detach = map.whileAttached((gl) => {
        const error = errorOn(gl);
        if (!error) return this.#attach(gl, menu);
        // The error is reported later, as the map may be in the middle of attaching or rendering.
        queueMicrotask(() => report(map, error));
        return () => undefined;
      });
    } else {
      const gl = map as GLMap;
      const error = errorOn(gl);
      if (error) throw error;
      const stops = [
        this.#attach(gl, menu),
        listen(gl, { remove: menu.unregister }),
      ];
      menu.detach = () => stops.splice(0).forEach((stop) => stop());
    }

    for (const name of ['show', 'hide'] as const)
      menu.on(name, (event) => this.events.emit(name, event));
    return menu;
  }

  async open(map: MapHandle | GLMap, lngLat?: LngLatLike): Promise<boolean> {
    const stage = this.#stageOf(map);
    if (!stage) throw configError('menu.open', NO_STAGE);
    return stage.open(lngLat);
  }

  close(map?: MapHandle | GLMap): void {
    const stages = map ? [this.#stageOf(map)] : this.#byMap.values();
    for (const stage of stages) stage?.close();
  }

  destroy(): void {
    for (const { menus } of this.#byMap.values())
      for (const menu of menus) menu.unregister();
  }

  #stageOf(map: MapHandle | GLMap): MapMenus | undefined {
    checkMap(map);
    return this.#byMap.get(isSession(map) ? map.instance : (map as GLMap));
  }

  #attach(gl: GLMap, menu: Menu): Unsubscribe {
    const stage = this.#byMap.get(gl) ?? new MapMenus(gl, this.#host);
    this.#byMap.set(gl, stage);
    stage.add(menu);
    return () => {
      stage.delete(menu);
      if (stage.menus.size === 0) this.#byMap.delete(gl);
    };
  }
}

function checkMap(map: unknown): void {
  const isMap =
    isDictionary(map) && (map['whileAttached'] || map['queryRenderedFeatures']);
  if (isMap) return;
  const reason = 'expected a map from <JaneMap> or <JaneLayers>, or a GL map';
  throw configError('menu.map', reason);
}
