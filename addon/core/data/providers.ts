import type { SourceSpec } from '../config/normal-form';
import { unknownName } from '../../lib/support/errors';
import { isEqual, textOf } from '../../lib/support/objects';
import type { CartoOptions, SourceProvider } from './types';

const TAKE_EXCLUSIONS = ['cartovector', 'cql', 'cql2'];

/** One map's providers, by a source's `filterWith` or else its `type`. */
export class Providers {
  readonly #byName = new Map<string, SourceProvider>([
    ['cartovector', carto(undefined)],
    ['cql', urlFilter((module) => module.cqlProvider)],
    ['cql2', urlFilter((module) => module.cql2Provider)],
    ['query', urlFilter((module) => module.queryProvider)],
  ]);
  /** By the names that none has. Kept, as a new provider would be asked anew. */
  readonly #refusing = new Map<string, SourceProvider>();
  #custom = new Map<string, SourceProvider>();
  #cartoOptions: CartoOptions | undefined;

  get hasCarto(): boolean {
    return this.#cartoOptions !== undefined;
  }

  get customNames(): string[] {
    return [...this.#custom.keys()];
  }

  configure(
    options: CartoOptions | undefined,
    custom: Record<string, SourceProvider> = {},
  ): void {
    this.#custom = new Map(Object.entries(custom));
    if (isEqual(options, this.#cartoOptions)) return;
    this.#cartoOptions = options;
    this.#byName.set('cartovector', carto(options));
  }

  /** Whether a source can be filtered by the values to leave out. An app's provider is given lists. */
  takesExclusions(source: SourceSpec): boolean {
    const provider = this.for(source);
    return (
      !provider ||
      TAKE_EXCLUSIONS.some((name) => this.#byName.get(name) === provider)
    );
  }

  /** Nothing for a source that the engine reads, and the browser filters. */
  for(source: SourceSpec): SourceProvider | undefined {
    const asked = textOf(source['filterWith']);
    const name = asked ?? source.type;
    const provider = this.#custom.get(name) ?? this.#byName.get(name);
    if (provider || !asked) return provider;

    const known = [...this.#byName.keys(), ...this.#custom.keys()];
    const reason = unknownName('filterWith', asked, known);
    const refusing = this.#refusing.get(asked) ?? {
      resolve: () => Promise.reject(new Error(reason)),
    };
    this.#refusing.set(asked, refusing);
    return refusing;
  }
}

// The code behind each of these stays out of the bundle until a source needs it.

function carto(options: CartoOptions | undefined): SourceProvider {
  let provider: Required<Omit<SourceProvider, 'isExpired'>> | undefined;
  const load = async (): Promise<NonNullable<typeof provider>> => {
    const { CartoProvider } = await import('../../sources/carto/provider');
    return (provider ??= new CartoProvider(options));
  };
  return {
    resolve: async (request) => (await load()).resolve(request),
    values: async (request) => (await load()).values(request),
    extent: async (request) => (await load()).extent(request),
    isExpired: (status) => status === 400,
  };
}

function urlFilter(
  pick: (
    module: typeof import('../../sources/cql/url-filters'),
  ) => SourceProvider,
): SourceProvider {
  return {
    resolve: async (request) =>
      pick(await import('../../sources/cql/url-filters')).resolve(request),
  };
}
