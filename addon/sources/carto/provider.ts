import type { CartoOptions, SourceProvider } from '../types';
import type { CartoSources } from './sources';

/** Keeps the CARTO code out of the bundle until a source needs it. */
export function cartoProvider(
  options: CartoOptions | undefined,
): SourceProvider {
  let sources: CartoSources | undefined;
  const load = async (): Promise<CartoSources> => {
    const { CartoSources } = await import('./sources');
    return (sources ??= new CartoSources(options));
  };

  return {
    resolve: async (request) => (await load()).resolve(request),
    isExpired: (status) => status === 400,
  };
}
