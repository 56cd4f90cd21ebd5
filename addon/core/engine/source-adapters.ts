import type { Unsubscribe } from '../../lib/support/emitter';
import type { SourceSpec } from '../config/normal-form';
import { listen } from './listen';
import type { EngineModule, GLEvent, GLMap } from './types';

/** For sources that an engine reads only with help. `engine` is undefined where the app has not named it. */
export interface SourceAdapter {
  matches(source: SourceSpec): boolean;
  /** Called just before the source's first request, for a basemap's source too. */
  prepare(engine: EngineModule | undefined): void;
  /** A group's source as the engine must be given it. Throws if there is no such form. */
  adapt(source: SourceSpec, engine: EngineModule | undefined): SourceSpec;
  /** The real cause of the source's failure, if the engine's error hides it. */
  explain(error: unknown, engine: EngineModule | undefined): string | undefined;
}

/** Applies the adapters of the kinds of source to one GL map. */
export class SourceAdapters {
  readonly destroy: Unsubscribe;
  readonly #engine: EngineModule | undefined;
  readonly #adapters: readonly SourceAdapter[];

  constructor(
    gl: GLMap,
    engine: EngineModule | undefined,
    kinds: readonly { adapter?: SourceAdapter }[],
  ) {
    this.#engine = engine;
    this.#adapters = kinds.flatMap(({ adapter }) => adapter ?? []);
    this.destroy = listen(gl, {
      sourcedataloading: ({ source }) => this.#find(source)?.prepare(engine),
    });
  }

  adapt(source: SourceSpec): SourceSpec {
    return this.#find(source)?.adapt(source, this.#engine) ?? source;
  }

  explain({ source, error }: GLEvent): string | undefined {
    return this.#find(source)?.explain(error, this.#engine);
  }

  #find(source: unknown): SourceAdapter | undefined {
    return this.#adapters.find(
      (adapter) => source && adapter.matches(source as SourceSpec),
    );
  }
}
