import { Protocol } from 'pmtiles';

export type Handler = Protocol['tilev4'];

/** Answers MapLibre's requests for URLs that start with `scheme`. */
export function createHandler(scheme: string): Handler {
  // The metadata holds the archive's attribution.
  const protocol = new Protocol({ metadata: true });
  return async (request, abort) => {
    try {
      return await protocol.tilev4(request, abort);
    } catch (error) {
      // The library remembers a header that failed, which would defeat a retry.
      if (request.type === 'json' && !abort.signal.aborted)
        protocol.tiles.delete(request.url.slice(scheme.length));
      throw error;
    }
  };
}
