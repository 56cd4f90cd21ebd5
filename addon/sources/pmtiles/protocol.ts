import type { Protocol } from 'pmtiles';
import type { SourceSpec } from '../../core/config/normal-form';
import type { Unsubscribe } from '../../lib/support/emitter';
import { messageOf } from '../../lib/support/errors';
import { listen } from '../../core/engine/listen';
import type { EngineModule, GLEvent, GLMap } from '../../core/engine/types';

const SCHEME = 'pmtiles://';
const WHICH_ENGINES =
  'this engine cannot read pmtiles://. MapLibre GL can, and so can a Mapbox GL 3 that has tile providers, such as 3.35';

type Handler = Protocol['tilev4'];

interface Abilities {
  /** MapLibre. */
  addProtocol?(name: string, handler: Handler): void;
  config?: { REGISTERED_PROTOCOLS?: Record<string, unknown> };
  /** Mapbox GL 3, which has its own reader. */
  addTileProvider?: unknown;
}

function isPmtiles(source: unknown): boolean {
  const { url, tiles } = (source ?? {}) as { url?: unknown; tiles?: unknown };
  return [url, tiles]
    .flat()
    .some((each) => typeof each === 'string' && each.startsWith(SCHEME));
}

/** Reads `pmtiles://` sources on one map, as far as its engine allows. */
export class Pmtiles {
  readonly destroy: Unsubscribe;
  readonly #engine: Abilities | undefined;

  /** With no `engine`, sources are left as they are. */
  constructor(gl: GLMap, engine: EngineModule | undefined) {
    this.#engine = engine as Abilities | undefined;
    // Comes just before a source's first request, for one in a basemap at a URL too.
    this.destroy = listen(gl, {
      sourcedataloading: ({ source }) => {
        if (isPmtiles(source)) this.#register();
      },
    });
  }

  /** A group's source as the engine must be given it. Throws if there is no such form. */
  adapt(spec: SourceSpec): SourceSpec {
    const engine = this.#engine;
    if (!engine || engine.addProtocol || !isPmtiles(spec)) return spec;
    if (!engine.addTileProvider) throw new Error(WHICH_ENGINES);
    const { url } = spec;
    if (typeof url !== 'string')
      throw new Error('Mapbox GL needs the archive in `url`, not in `tiles`');
    const archive = new URL(url.slice(SCHEME.length), document.baseURI);
    return { ...spec, url: archive.href, provider: 'pmtiles' };
  }

  /** The real cause, where a source failed for its scheme. */
  explain({ source, error }: GLEvent): string | undefined {
    const engine = this.#engine;
    if (engine?.addProtocol || !isPmtiles(source)) return undefined;
    if (!engine)
      return `${messageOf(error)}. For pmtiles://, give <JaneLayers> the map's @engine: MapLibre GL or Mapbox GL 3`;
    return engine.addTileProvider
      ? 'in a basemap, Mapbox GL 3 reads an archive by its plain URL, without pmtiles://. MapLibre GL reads it as written'
      : WHICH_ENGINES;
  }

  /** Protocols belong to the engine's module, so this one stays, and an app's own is kept. */
  #register(): void {
    const engine = this.#engine;
    if (engine?.config?.REGISTERED_PROTOCOLS?.['pmtiles']) return;
    engine?.addProtocol?.('pmtiles', lazyHandler());
  }
}

function lazyHandler(): Handler {
  let protocol: Protocol | undefined;
  return async (request, abort) => {
    const { Protocol } = await import('pmtiles');
    // The metadata holds the archive's attribution.
    protocol ??= new Protocol({ metadata: true });
    try {
      return await protocol.tilev4(request, abort);
    } catch (error) {
      // The library remembers a header that failed, which would defeat a retry.
      if (request.type === 'json' && !abort.signal.aborted)
        protocol.tiles.delete(request.url.slice(SCHEME.length));
      throw error;
    }
  };
}
