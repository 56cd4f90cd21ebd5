import type Owner from '@ember/owner';
import type { EngineName } from '../engine/types';
import { readStrings, type Strings } from '../session/strings';
import type { SourceOptions } from '../data/types';

/** The `ember-jane-maps` key of the app's config. */
export interface Settings extends SourceOptions {
  /** Defaults to the engine in the app's package.json. */
  engine?: EngineName;
  accessToken?: string;
  /** MapLibre's worker. Defaults to the copy that the build serves. */
  workerUrl?: string;
  strings?: Partial<Strings>;
}

interface AppConfig {
  rootURL?: string;
  'ember-jane-maps'?: Settings & { workerPath?: string };
  'mapbox-gl'?: { accessToken?: string };
}

export function readSettings(owner: Owner): Settings {
  const app = owner as Owner & { resolveRegistration(name: string): unknown };
  const config = (app.resolveRegistration('config:environment') ??
    {}) as AppConfig;
  const { workerPath, ...settings } = config['ember-jane-maps'] ?? {};
  return {
    ...settings,
    strings: readStrings(settings.strings),
    accessToken: settings.accessToken || config['mapbox-gl']?.accessToken,
    workerUrl:
      settings.workerUrl ??
      (workerPath && (config.rootURL ?? '/') + workerPath),
  };
}
