import { Cell, type Runtime } from '../../lib/support/runtime';

export type Query = Record<string, string>;

interface View {
  id: string | undefined;
  prefix: string;
  source: { readonly query: Query };
}

/** The params of each map with `@url`, for links. A map that has gone leaves its last ones. */
export class LinkQueries {
  readonly #views: Cell<readonly View[]>;

  constructor(runtime: Runtime) {
    this.#views = new Cell<readonly View[]>(runtime, []);
  }

  /** Returns the function to call just before the map goes. */
  add(
    id: string | undefined,
    prefix: string,
    source: View['source'],
  ): () => void {
    const view = { id, prefix, source };
    const others = this.#views
      .peek()
      .filter((other) => other.id !== id || other.prefix !== prefix);
    this.#views.value = [...others, view];
    return () => (view.source = { query: source.query });
  }

  /** The params of the maps with these ids, or of all. Of maps that share a prefix, the latest counts. */
  query(ids: readonly string[]): Query {
    const views = this.#views.value.filter(
      ({ id }) => ids.length === 0 || ids.includes(id!),
    );
    const latest = new Map(views.map(({ prefix, source }) => [prefix, source]));
    return Object.fromEntries(
      [...latest.values()].flatMap(({ query }) => Object.entries(query)),
    );
  }
}
