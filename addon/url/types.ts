import type { Unsubscribe } from '../support/emitter';

export type HistoryMode = 'push' | 'replace';

/** One name in the URL, and the piece of state behind it. */
export interface Param {
  name: string;
  /** What claims the name, in words, for errors. */
  owner: string;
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
  /** These names, or all, were changed by someone else. */
  navigated(names?: string[]): void;
  /** The router rewrote the URL without our names, and was asked for `requested`. */
  dropped(requested: ReadonlyMap<string, string>): void;
}

/** Where params are kept: the address bar, or a controller. */
export interface ParamStore {
  read(name: string): string | undefined;
  /** The URL's fragment, without its `#`. */
  readonly fragment: string;
  /** Returns how many history writes that takes, if more than one. */
  write(
    changes: ParamChange[],
    history: HistoryMode,
    isOurs: (name: string) => boolean,
  ): number | void;
  subscribe(listener: StoreListener): Unsubscribe;
}
