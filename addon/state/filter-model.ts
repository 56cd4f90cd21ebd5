import { expectedValue } from '../config/read-filters';
import type {
  ActiveFilter,
  FilterDefinition,
  FilterInput,
  FilterType,
  FilterValue,
  Scalar,
} from '../filters/types';
import { keyOf, readValue } from '../filters/values';
import { configError } from '../support/errors';
import { isEqual, isList } from '../support/objects';
import type { Runtime, Signal } from '../support/runtime';
import type { FilterState } from './types';

export interface FilterHost {
  id: string;
  runtime: Runtime;
  touch(): void;
}

/** Where a definition came from. What a control says fills the gaps in the config's. */
type Origin = 'config' | 'control';

export class FilterModel implements FilterState {
  /** Set while a legend is all that shows it. */
  isLegendOnly = false;

  readonly #host: FilterHost;
  readonly #signal: Signal;
  readonly #valueSignal: Signal;
  readonly #origins: Partial<Record<Origin, FilterDefinition>> = {};
  #definition: FilterDefinition;
  #chosen: FilterValue | undefined;

  /** Until something declares it, a filter has no place in the URL. */
  constructor(host: FilterHost, type: FilterType, column: string) {
    this.#host = host;
    this.#signal = host.runtime.signal();
    this.#valueSignal = host.runtime.signal();
    this.#definition = { type, column, queryParam: false };
  }

  get definition(): FilterDefinition {
    this.#signal.track();
    return this.#definition;
  }

  get type(): FilterType {
    return this.definition.type;
  }

  get column(): string {
    return this.definition.column;
  }

  get title(): string {
    return this.definition.title ?? this.column;
  }

  get defaultValue(): FilterValue {
    return readValue(this.definition.default ?? null, this.definition) ?? null;
  }

  get value(): FilterValue {
    this.#valueSignal.track();
    return this.#chosen === undefined ? this.defaultValue : this.#chosen;
  }

  get isDefault(): boolean {
    return isSameValue(this.value, this.defaultValue);
  }

  get isInConfig(): boolean {
    return this.#origins.config !== undefined;
  }

  /** Nothing while it keeps everything. */
  get active(): ActiveFilter | undefined {
    const { value } = this;
    const { type, column, dateFormat, whenEmpty, values } = this.definition;
    if (value === null) return undefined;
    if (isList(value)) {
      if (value.length === 0 && whenEmpty === 'all') return undefined;
      if (values?.length && includesAll(value, values)) return undefined;
    }
    return { type, column, value, dateFormat };
  }

  set = (input: FilterInput): void => {
    const value = readValue(input, this.definition);
    if (value === undefined) {
      const reason = `${expectedValue(this.definition)}, not ${JSON.stringify(input)}`;
      throw configError(`${this.#host.id}.filters.${this.column}`, reason);
    }
    this.choose(value);
  };

  /** `undefined` returns to the default. */
  choose(value: FilterValue | undefined): void {
    if (isEqual(value, this.#chosen)) return;
    this.#chosen = value;
    this.#valueSignal.notify();
    this.#host.touch();
  }

  /** Says whether anything changed. */
  define(origin: Origin, definition: FilterDefinition): boolean {
    if (isEqual(definition, this.#origins[origin])) return false;
    this.#origins[origin] = definition;
    const { config, control } = this.#origins;
    // A link must open the same whether or not the control is rendered.
    const fixed = config && {
      queryParam: config.queryParam ?? control?.queryParam,
      type: config.type,
    };
    this.#definition = { ...config, ...control, ...fixed } as FilterDefinition;
    this.#signal.notify();
    return true;
  }
}

export function includesAll(
  list: readonly Scalar[],
  values: readonly Scalar[],
): boolean {
  const keys = new Set(list.map(keyOf));
  return values.every((value) => keys.has(keyOf(value)));
}

function isSameValue(a: FilterValue, b: FilterValue): boolean {
  if (!isList(a) || !isList(b)) return isEqual(a, b);
  return a.length === b.length && includesAll(a, b);
}
