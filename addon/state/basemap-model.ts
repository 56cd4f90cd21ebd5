import type { Basemap, BasemapStyle } from '../config/types';
import { configError, unknownName } from '../support/errors';
import { isEqual } from '../support/objects';
import { Cell, type Runtime } from '../support/runtime';
import type { StateEvents } from './events';

interface Offer {
  list: readonly Basemap[];
  /** `@basemap`: a style, its URL, or the id of one in the list. */
  preferred: BasemapStyle | undefined;
}

export class BasemapModel {
  readonly #events: StateEvents;
  readonly #offer: Cell<Offer>;
  readonly #chosen: Cell<string | undefined>;

  constructor(runtime: Runtime, events: StateEvents) {
    this.#events = events;
    this.#offer = new Cell<Offer>(runtime, { list: [], preferred: undefined });
    this.#chosen = new Cell<string | undefined>(runtime, undefined);
  }

  get list(): readonly Basemap[] {
    return this.#offer.value.list;
  }

  get default(): Basemap | undefined {
    const { list, preferred } = this.#offer.value;
    return preferred
      ? list.find(({ id, style }) => id === preferred || style === preferred)
      : list[0];
  }

  get current(): Basemap | undefined {
    return this.find(this.#chosen.value) ?? this.default;
  }

  get style(): BasemapStyle {
    return (
      this.current?.style ??
      this.#offer.value.preferred ?? { version: 8, sources: {}, layers: [] }
    );
  }

  find(id: string | undefined): Basemap | undefined {
    return this.list.find((basemap) => basemap.id === id);
  }

  offer(offer: Offer): void {
    if (isEqual(offer, this.#offer.value)) return;
    this.#offer.value = offer;
    this.#events.emit('basemap');
  }

  /** `undefined` returns to the default. */
  choose(id: string | undefined): void {
    if (id !== undefined && !this.find(id)) {
      const known = this.list.map((basemap) => basemap.id);
      throw configError('@basemaps', unknownName('basemap', id, known));
    }
    if (id === this.#chosen.value) return;
    this.#chosen.value = id;
    this.#events.emit('basemap');
  }
}
