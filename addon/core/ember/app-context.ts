import { getOwner } from '@ember/owner';
import type Owner from '@ember/owner';
import type { MapSession } from '../session/map-session';
import { DEFAULT_STRINGS, type MapStrings } from '../session/strings';
import type { ColumnReader } from '../data/column-reader';
import { Cell } from '../../lib/support/runtime';
import { LinkQueries } from '../url/link-queries';
import { EmberRuntime } from './runtime';
import { readSettings, type Settings } from './settings';

/** What the maps and services of one app share. Every app loads it, with a map or not, so it stays small. */
export class AppContext {
  readonly runtime = new EmberRuntime();
  readonly maps = new Cell<readonly MapSession[]>(this.runtime, []);
  readonly linkQueries = new LinkQueries(this.runtime);
  readonly settings: Settings;
  /** For reading columns where there is no map to ask, by the JSON of their options. */
  readonly columnReaders = new Map<string, ColumnReader>();

  constructor(owner: Owner) {
    this.settings = readSettings(owner);
  }
}

/** The app's one value of this name, made on first use. */
export function perApp<Shared extends object>(
  owned: object,
  name: string,
  create: (owner: Owner) => Shared,
): Shared {
  const owner = getOwner(owned)!;
  const fullName = `ember-jane-maps:${name}` as const;
  const known = owner.lookup(fullName) as Shared | undefined;
  if (known) return known;
  const shared = create(owner);
  owner.register(fullName, shared, { instantiate: false });
  return shared;
}

export function appContextOf(owned: object): AppContext {
  return perApp(owned, 'context', (owner) => new AppContext(owner));
}

/** A feature's default words with the app's overrides, for a component that belongs to no map. */
export function stringsOf<Words extends object>(
  owned: object,
  defaults?: Words,
): Words & MapStrings {
  const { strings } = appContextOf(owned).settings;
  return { ...DEFAULT_STRINGS, ...(defaults as Words), ...strings };
}
