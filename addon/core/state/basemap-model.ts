import type { Basemap, BasemapStyle } from '../config/types';
import { configError, unknownName } from '../../lib/support/errors';
import { isEqual } from '../../lib/support/objects';
import type { Runtime, Signal } from '../../lib/support/runtime';
import type { StateEvents } from './events';
import type { GroupModel } from './group-model';

interface Offer {
  list: readonly Basemap[];
  /** `@basemap`: a style, its URL, or the id of one in the list. */
  preferred: BasemapStyle | undefined;
}

export class BasemapModel {
  readonly #events: StateEvents;
  readonly #signal: Signal;
  #offer: Offer = { list: [], preferred: undefined };
  /** Basemaps added at run time, by id. `undefined` marks one that was removed. */
  readonly #edits = new Map<string, Basemap | undefined>();
  #chosen: string | undefined;
  /** The basemap that each shown group requires. The group shown last comes last. */
  readonly #required = new Map<GroupModel, string>();
  /** Removed groups require no basemap, though the URL still sets their state in case they return. */
  readonly #gone = new WeakSet<GroupModel>();

  constructor(runtime: Runtime, events: StateEvents) {
    this.#events = events;
    this.#signal = runtime.signal();
    events.on('group-added', (group) => this.#follow(group));
    events.on('group-changed', (group) => this.#follow(group));
    events.on('group-removed', (group) => {
      this.#gone.add(group);
      this.#require(group, undefined);
    });
    events.on('group-toggled', (group) => {
      const id = this.#required.get(group);
      if (this.find(id)) this.#hideGroupsAgainst(id);
    });
  }

  get list(): readonly Basemap[] {
    this.#signal.track();
    const offered = this.#offer.list.filter(({ id }) => !this.#edits.has(id));
    return [...offered, ...this.#edits.values()].filter(
      (basemap) => basemap !== undefined,
    );
  }

  get default(): Basemap | undefined {
    const { list } = this;
    const { preferred } = this.#offer;
    if (!preferred) return this.#offer.list.length > 0 ? list[0] : undefined;
    const isRemoved = this.#offer.list.some(({ id }) => id === preferred);
    return (
      list.find(({ id, style }) => id === preferred || style === preferred) ??
      (isRemoved ? list[0] : undefined)
    );
  }

  /** What the person chose, or else the default. */
  get preferred(): Basemap | undefined {
    return this.find(this.#chosen) ?? this.default;
  }

  get current(): Basemap | undefined {
    return this.find([...this.#required.values()].at(-1)) ?? this.preferred;
  }

  get style(): BasemapStyle {
    return (
      this.current?.style ??
      this.#offer.preferred ?? { version: 8, sources: {}, layers: [] }
    );
  }

  /** `@basemap`, where it is a style that the list lacks. */
  get unlistedStyle(): BasemapStyle | undefined {
    return this.default ? undefined : this.#offer.preferred;
  }

  find(id: string | undefined): Basemap | undefined {
    return this.list.find((basemap) => basemap.id === id);
  }

  offer(offer: Offer): void {
    if (isEqual(offer, this.#offer)) return;
    this.#offer = offer;
    this.#relisted();
  }

  /** Takes the place of the offer, and of every basemap added or removed since. */
  replace(list: readonly Basemap[]): void {
    const id = this.default?.id;
    const preferred = list.some((each) => each.id === id) ? id : undefined;
    this.#edits.clear();
    this.#offer = { list, preferred };
    this.#relisted();
  }

  /** An unknown id means the default, until a basemap with that id is added. */
  choose(id: string | undefined): void {
    if (id === this.#chosen) return;
    this.#chosen = id;
    this.#changed();
  }

  switchTo(id: string): void {
    this.#assertKnown(id);
    this.choose(id);
    this.#hideGroupsAgainst(id);
  }

  add(basemap: Basemap): void {
    if (!basemap?.id || !basemap.style)
      throw configError('addBasemap', 'expected { id, style }');
    this.#edits.set(basemap.id, basemap);
    this.#relisted();
  }

  remove(id: string): void {
    this.#assertKnown(id);
    this.#edits.set(id, undefined);
    this.#changed();
  }

  #assertKnown(id: string): void {
    if (this.find(id)) return;
    throw configError(
      '@basemaps',
      unknownName(
        'basemap',
        id,
        this.list.map((basemap) => basemap.id),
      ),
    );
  }

  #follow(group: GroupModel): void {
    if (this.#gone.has(group)) return;
    this.#require(group, group.visible ? group.definition.basemap : undefined);
  }

  #require(group: GroupModel, id: string | undefined): void {
    if (id === this.#required.get(group)) return;
    if (id) this.#required.set(group, id);
    else this.#required.delete(group);
    this.#changed();
  }

  #hideGroupsAgainst(id: string | undefined): void {
    for (const [group, required] of [...this.#required]) {
      if (required !== id && this.find(required)) group.setVisible(false);
    }
  }

  #relisted(): void {
    this.#events.emit('map-redefined');
    this.#changed();
  }

  #changed(): void {
    this.#signal.notify();
    this.#events.emit('basemap');
  }
}
