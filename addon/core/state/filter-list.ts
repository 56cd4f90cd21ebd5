import type {
  FilterDefinition,
  FilterInput,
  FilterType,
  FilterValue,
} from '../../lib/filters/types';
import { isExclusion } from '../../lib/filters/values';
import { isEqual, isList } from '../../lib/support/objects';
import { Cell } from '../../lib/support/runtime';
import { FilterModel, type FilterHost } from './filter-model';

/** One group's filters. A filter that a control declared stays after the control has gone. */
export class FilterList {
  /** The value that each of the config's filters started with. */
  readonly initial: ReadonlyMap<FilterModel, FilterValue>;
  readonly #host: FilterHost;
  readonly #all: Cell<readonly FilterModel[]>;

  constructor(host: FilterHost, definitions: readonly FilterDefinition[]) {
    this.#host = host;
    this.#all = new Cell<readonly FilterModel[]>(host.runtime, []);
    this.configure(definitions);
    this.initial = statedValues(this.#all.peek());
  }

  get all(): readonly FilterModel[] {
    return this.#all.value;
  }

  /** Takes the config's filters. One that stays keeps its value. */
  configure(definitions: readonly FilterDefinition[]): void {
    const unused = new Set(this.#all.peek());
    const declared = definitions.map((definition) => {
      const filter =
        [...unused].find((other) =>
          isSameFilter(other.definition, definition, true),
        ) ?? this.#create(definition.type, definition.column);
      unused.delete(filter);
      filter.define('config', definition);
      return filter;
    });
    const others = [...unused].filter(({ isInConfig }) => !isInConfig);
    if (!isEqual([...declared, ...others], this.#all.peek())) {
      this.#all.value = [...declared, ...others];
    }
  }

  find(definition: FilterDefinition): FilterModel | undefined {
    return this.all.find((other) =>
      isSameFilter(other.definition, definition, true),
    );
  }

  /** The filter that a control stands for, made if the group has none like it. */
  adopt(definition: FilterDefinition): FilterModel {
    const filter =
      this.all.find((other) =>
        isSameFilter(other.definition, definition, false),
      ) ?? this.#add(definition.type, definition.column);
    filter.isLegendOnly = false;
    if (filter.define('control', definition)) this.#host.redefine();
    return filter;
  }

  set(column: string, input: FilterInput | undefined): void {
    const value = input ?? null;
    const isOfValues = isList(value) || isExclusion(value);
    const matches = this.all.filter(
      (filter) =>
        filter.column === column &&
        (value === null || isOfValues === (filter.type === 'multi-select')),
    );
    if (matches.length > 0 || value === null) {
      for (const filter of matches) filter.set(value);
      return;
    }

    const filter = this.#create(
      isOfValues ? 'multi-select' : 'timeline',
      column,
    );
    // The value is set first, so that a refused one leaves no filter behind.
    filter.set(value);
    this.#all.value = [...this.all, filter];
    this.#host.redefine();
  }

  #create(type: FilterType, column: string): FilterModel {
    return new FilterModel(this.#host, type, column);
  }

  #add(type: FilterType, column: string): FilterModel {
    const filter = this.#create(type, column);
    this.#all.value = [...this.all, filter];
    return filter;
  }
}

export function statedValues(
  filters: readonly FilterModel[],
): ReadonlyMap<FilterModel, FilterValue> {
  return new Map(filters.map((filter) => [filter, filter.stated]));
}

/** Unless `isExact`, a scope that `wanted` leaves out matches any. */
export function isSameFilter(
  known: FilterDefinition,
  wanted: FilterDefinition,
  isExact: boolean,
): boolean {
  const agrees = (key: 'layers' | 'sourceLayer'): boolean =>
    (!isExact && wanted[key] === undefined) ||
    isEqual(known[key] ?? null, wanted[key] ?? null);
  return (
    known.column === wanted.column &&
    (known.type === 'multi-select') === (wanted.type === 'multi-select') &&
    agrees('layers') &&
    agrees('sourceLayer')
  );
}
