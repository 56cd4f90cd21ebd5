import type { SourceSpec } from '../config/normal-form';
import { isEqual } from '../support/objects';
import { cartoProvider } from './carto/provider';
import type { CartoOptions, SourceProvider } from './types';

/** One map's providers. */
export class Providers {
  #cartoOptions: CartoOptions | undefined;
  #carto = cartoProvider(undefined);

  configure(carto: CartoOptions | undefined): void {
    if (isEqual(carto, this.#cartoOptions)) return;
    this.#cartoOptions = carto;
    this.#carto = cartoProvider(carto);
  }

  /** Nothing for a source that the engine reads by itself. */
  for(source: SourceSpec): SourceProvider | undefined {
    return source.type === 'cartovector' ? this.#carto : undefined;
  }
}
