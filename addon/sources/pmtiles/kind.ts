import { messageOf } from '../../lib/support/errors';
import type { EngineModule } from '../../core/engine/types';
import type { SourceKind } from '../../core/source-kind';
import type { Handler } from './protocol';

const SCHEME = 'pmtiles://';
const WHICH_ENGINES =
  'this engine cannot read pmtiles://. MapLibre GL can, and so can a Mapbox GL 3 that has tile providers, such as 3.35';

type Engine = EngineModule & {
  /** MapLibre. */
  addProtocol?(name: string, handler: Handler): void;
  config?: { REGISTERED_PROTOCOLS?: Record<string, unknown> };
  /** Mapbox GL 3, which has its own reader. */
  addTileProvider?: unknown;
};

/** Archives at `pmtiles://` URLs, as far as the engine allows. */
export const pmtiles: SourceKind = {
  adapter: {
    matches: ({ url, tiles }) =>
      [url, tiles]
        .flat()
        .some((each) => typeof each === 'string' && each.startsWith(SCHEME)),

    // Protocols belong to the engine's module, so this one stays, and an app's own is kept.
    prepare(engine: Engine | undefined) {
      if (engine?.config?.REGISTERED_PROTOCOLS?.['pmtiles']) return;
      let handler: Handler | undefined;
      engine?.addProtocol?.('pmtiles', async (request, abort) => {
        const { createHandler } = await import('./protocol');
        return (handler ??= createHandler(SCHEME))(request, abort);
      });
    },

    adapt(spec, engine: Engine | undefined) {
      if (!engine || engine.addProtocol) return spec;
      if (!engine.addTileProvider) throw new Error(WHICH_ENGINES);
      const { url } = spec;
      if (typeof url !== 'string')
        throw new Error('Mapbox GL needs the archive in `url`, not in `tiles`');
      const archive = new URL(url.slice(SCHEME.length), document.baseURI);
      return { ...spec, url: archive.href, provider: 'pmtiles' };
    },

    explain(error, engine: Engine | undefined) {
      if (engine?.addProtocol) return undefined;
      if (!engine)
        return `${messageOf(error)}. For pmtiles://, give <JaneLayers> the map's @engine: MapLibre GL or Mapbox GL 3`;
      return engine.addTileProvider
        ? 'in a basemap, Mapbox GL 3 reads an archive by its plain URL, without pmtiles://. MapLibre GL reads it as written'
        : WHICH_ENGINES;
    },
  },
};
