import { isDictionary } from '../../lib/support/objects';
import type { ParamChange, ParamStore } from './types';

/** Saved state is `{ version: 1, params }`, with names and values as in link format 1. */
const VERSION = 1;

/** Keeps params in localStorage. Storage that is corrupt, full or blocked is simply unused. */
export class StorageStore implements ParamStore {
  readonly fragment = '';
  readonly isBusy = false;
  /** Off at first, so that merely opening a link does not replace what was saved. */
  isSaving = false;

  readonly #key: string;
  readonly #params = new Map<string, string>();
  #isFromLaterRelease = false;

  constructor(key: string, restores: boolean) {
    this.#key = `ember-jane-maps:${key}`;
    try {
      const saved: unknown = JSON.parse(
        localStorage.getItem(this.#key) ?? '{}',
      );
      if (!isDictionary(saved)) return;
      this.#isFromLaterRelease = Number(saved['version']) > VERSION;
      if (!restores || saved['version'] !== VERSION) return;
      for (const [name, value] of Object.entries(saved['params'] ?? {})) {
        if (typeof value === 'string') this.#params.set(name, value);
      }
    } catch {
      // The map opens on its defaults.
    }
  }

  read(name: string): string | undefined {
    return this.#params.get(name);
  }

  write(changes: ParamChange[]): void {
    for (const { param, text } of changes) {
      if (text === undefined) this.#params.delete(param.name);
      else this.#params.set(param.name, text);
    }
    if (!this.isSaving || this.#isFromLaterRelease) return;
    try {
      const params = Object.fromEntries(this.#params);
      localStorage.setItem(
        this.#key,
        JSON.stringify({ version: VERSION, params }),
      );
    } catch {
      // The view still works, and is still in the URL.
    }
  }

  subscribe(): () => void {
    return () => undefined;
  }
}
