import type { Unsubscribe } from '../../lib/support/emitter';

export type HistoryMode = 'push' | 'replace';

export const VIEW_PARTS = [
  'camera',
  'basemap',
  'order',
  'selection',
  'visibility',
  'opacity',
  'layers',
  'color',
  'filters',
  'drill-down',
  'drawing',
] as const;

/** A kind of state, all the state of one group, or one param by its name without a prefix. */
export type ViewPart =
  (typeof VIEW_PARTS)[number] | `group:${string}` | `param:${string}`;

/** One name in the URL, and the piece of state behind it. */
export interface Param {
  name: string;
  /** What claims the name, in words, for errors. */
  owner: string;
  part: (typeof VIEW_PARTS)[number];
  /** The id of the group whose state it is, if any. */
  group?: string;
  /** Tells apart params with one name and owner. */
  subject?: object;
  history: HistoryMode;
  /** The state as text, even at its default; nothing if it has no text. */
  text(): string | undefined;
  isDefault(): boolean;
  /** The state as a list, for a controller that declares an array. */
  list?(): unknown[] | undefined;
  /** Sets the state. Missing or malformed text means the default. */
  apply(text: string | undefined): void;
}

/** `text` is absent when the name should leave the URL. */
export interface ParamChange {
  param: Param;
  text: string | undefined;
}

export interface StoreListener {
  /** Whether some state has claimed this name. */
  isOurs(name: string): boolean;
  /** Someone else changed the store. `isChanged` narrows that to some params. */
  navigated(isChanged?: (param: Param) => boolean): void;
  /** A link gave values that the store may lack, for the params that it names or for all. */
  linked(values: ReadonlyMap<string, string>, scope: 'named' | 'all'): void;
  /** The current history entry is about to be left. */
  leaving(): void;
  /** The store is no longer busy. `hasEntry` means that the changes since then need no entry of their own. */
  resumed(hasEntry: boolean): void;
}

/** Where params are kept: the address bar, a controller, or localStorage. */
export interface ParamStore {
  /** The URL's fragment, without its `#`. */
  readonly fragment: string;
  /** While this is true, writes wait. */
  readonly isBusy: boolean;
  read(name: string): string | undefined;
  write(
    changes: ParamChange[],
    history: HistoryMode,
    isOurs: (name: string) => boolean,
  ): void;
  /** Whether `read` gives a value from a link, which is yet to be written. */
  isUnwritten?(name: string): boolean;
  /** Takes a change that was still waiting when its map went. */
  writeLater?(change: ParamChange): void;
  /** The URL as it would be after writing `changes`. */
  linkWith?(
    url: string,
    changes: ParamChange[],
    isOurs: (name: string) => boolean,
  ): string;
  subscribe(listener: StoreListener): Unsubscribe;
}
