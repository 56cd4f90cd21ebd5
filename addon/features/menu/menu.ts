import type { GLMap, LngLatLike } from '../../core/engine/types';
import type { MapHandle } from '../../core/session/types';
import { Emitter, type Unsubscribe } from '../../lib/support/emitter';
import { configError, unknownName } from '../../lib/support/errors';
import { Cell, type Runtime } from '../../lib/support/runtime';
import { checkItem, readOptions } from './check';
import type {
  MenuEvent,
  MenuHandle,
  MenuItemInput,
  MenuOn,
  MenuOptions,
} from './types';

export type MenuEvents = Emitter<Record<'show' | 'hide', MenuEvent>>;

/** A stage opens and closes menus. A menu has one while its map has an engine. */
export interface Stage {
  open(lngLat: LngLatLike | undefined, only?: Menu): Promise<boolean>;
  close(only?: Menu): void;
  refresh(): void;
}

export const NO_STAGE = 'the map has not loaded, or the menu is not registered';

/** One registered menu: its scope, its items and its listeners. */
export class Menu implements MenuHandle {
  readonly map: MapHandle | GLMap;
  readonly options: MenuOptions;
  stage: Stage | undefined;
  detach: Unsubscribe | undefined;

  readonly #events: MenuEvents = new Emitter();
  readonly #items: Cell<readonly MenuItemInput[]>;
  readonly #isOpen: Cell<boolean>;

  constructor(runtime: Runtime, map: MapHandle | GLMap, options: MenuOptions) {
    this.map = map;
    this.options = readOptions(options);
    this.#items = new Cell<readonly MenuItemInput[]>(runtime, [
      ...(this.options.items ?? []),
    ]);
    this.#isOpen = new Cell(runtime, false);
  }

  get items(): readonly MenuItemInput[] {
    return this.#items.value;
  }

  get isOpen(): boolean {
    return this.#isOpen.value;
  }

  add = (item: MenuItemInput): void =>
    this.insert(this.#items.peek().length, item);

  insert = (index: number, item: MenuItemInput): void => {
    const items = [...this.#items.peek()];
    if (!Number.isInteger(index) || index < 0 || index > items.length) {
      const reason = `expected an index from 0 to ${items.length}, not ${index}`;
      throw configError('menu.insert', reason);
    }
    checkItem(item, `menu.items[${index}]`);
    items.splice(index, 0, item);
    this.#items.value = items;
    this.refresh();
  };

  remove = (unwanted: MenuItemInput | (string & {})): void => {
    const items = this.#items.peek();
    const index = items.findIndex(
      (item) =>
        item === unwanted ||
        (typeof item === 'object' && item.id && item.id === unwanted),
    );
    if (index < 0) {
      const name = typeof unwanted === 'string' ? ` "${unwanted}"` : '';
      throw configError('menu.remove', `the menu has no such item${name}`);
    }
    this.#items.value = items.filter((_, at) => at !== index);
    this.refresh();
  };

  open = async (lngLat?: LngLatLike): Promise<boolean> => {
    if (!this.stage) throw configError('menu.open', NO_STAGE);
    return this.stage.open(lngLat, this);
  };

  close = (): void => this.stage?.close(this);

  refresh = (): void => this.stage?.refresh();

  on: MenuOn = (name, listener) => listenTo(this.#events, name, listener);

  unregister = (): void => this.detach?.();

  announce(name: 'show' | 'hide', event: MenuEvent): void {
    this.#isOpen.value = name === 'show';
    this.#events.emit(name, event);
  }
}

export function listenTo(
  events: MenuEvents,
  ...[name, listener]: Parameters<MenuOn>
): Unsubscribe {
  const known = ['show', 'hide'];
  if (known.includes(name)) return events.on(name, listener);
  throw configError('menu.on', unknownName('event', name, known));
}
