import { isEqual, type Dictionary } from '../../lib/support/objects';
import type {
  Codec,
  HistoryMode,
  Param,
  ParamName,
  ViewParts,
} from '../url/types';

/** A param that a piece will have, known before there is a map. */
export interface ExpectedParam extends ParamName {
  /** The key of the group's config that the name comes from. Defaults to `id`. */
  path?: string;
  /** True if the group has no use for the param yet, so that it cannot clash. */
  isSpare?: boolean;
}

/** How a piece is kept in a spec: among its group's keys, or in `view`. */
export interface SpecPlace<Owner> {
  /** The keys that hold only state. A patch to one leaves the group's config as it is. */
  keys?: readonly string[];
  /** Checks the value of a key that the schema of specs does not describe. */
  isValue?: (value: unknown) => unknown;
  /** For state that lies deeper than a key: those keys of `after`, with the state of `before`. */
  withStateOf?(after: Dictionary, before: Dictionary): Dictionary;
  describe(owner: Owner): Dictionary;
  /** Sets the state wherever `after` differs from `before`. */
  impose?(owner: Owner, before: Dictionary, after: Dictionary): void;
  /** Takes the `view` of a map's first spec, unless a link has set the state. */
  start?(owner: Owner, view: Dictionary): void;
}

/**
 * Something that a person can change about its owner, which is a group or a
 * map. `valuePiece` makes the usual kind: one value, in one param.
 */
export interface Piece<Owner> {
  /** Its name in `@urlOmit`. */
  key: keyof ViewParts;
  /** For `queryParamsFor` and the validator. A piece of a map gets no config. */
  expectedParams?(config: Dictionary): ExpectedParam[];
  /** Asked again whenever the owner is redefined. */
  params?(owner: Owner): Omit<Param, 'part' | 'group'>[];
  spec?: SpecPlace<Owner>;
  /** Needed only for state that is not among the owner's `changes`. */
  reset?(owner: Owner): void;
  /** Needed only for a map's state that is not among its `changes`. */
  watch?(owner: Owner, onChange: () => void): void;
}

interface HasChanges {
  /** Only a group has an id and a config. */
  readonly id?: string;
  readonly fullConfig?: Dictionary;
  readonly changes: object;
  change(changes: object): void;
}

export interface ValueOptions<Owner, Value> {
  /** Its name in `@urlOmit` and among the owner's changes. */
  key: keyof ViewParts;
  /** Completes "the …" in errors. Defaults to `key`. */
  label?: string;
  /** Its name in a link, after the group's id if it has one. Defaults to `key`. */
  param?: string;
  /** Its key in a group's config and in a spec. Defaults to `key`. */
  specKey?: string;
  /** A group's config overrides a constant. A function has the last word. */
  default: Value | ((owner: Owner) => Value | undefined) | undefined;
  /** Checks a value from a config or a spec. */
  isValue: (value: unknown) => unknown;
  codec: Codec<Value>;
  history: HistoryMode;
  /** Give `get` and `set` for state that a model of its own keeps. */
  get?: (owner: Owner) => Value | undefined;
  set?: (owner: Owner, value: Value | undefined) => void;
}

export interface ValuePiece<Owner, Value> extends Required<
  Omit<Piece<Owner>, 'watch'>
> {
  /** It is tracked. */
  get(owner: Owner): Value | undefined;
  /** `undefined` returns to the default. */
  set(owner: Owner, value: Value | undefined): void;
}

export function valuePiece<Owner extends HasChanges, Value>(
  options: ValueOptions<Owner, Value>,
): ValuePiece<Owner, Value> {
  const { key, codec, history, default: fallback } = options;
  const { label = key, param = key, specKey = key } = options;
  const valueIn = (given: Dictionary | undefined): Value | undefined =>
    options.isValue(given?.[specKey]) ? (given![specKey] as Value) : undefined;
  const defaultOf = (owner: Owner): Value | undefined =>
    fallback instanceof Function
      ? fallback(owner)
      : (valueIn(owner.fullConfig) ?? fallback);
  const {
    get = (owner) =>
      (owner.changes as Record<string, Value>)[key] ?? defaultOf(owner),
    set = (owner, value) => owner.change({ [key]: value }),
  } = options;
  const format = (value: Value | undefined): string | undefined =>
    value === undefined ? undefined : codec.format(value);
  // Compared as text, so that a difference too small to write is none.
  const isDefault = (owner: Owner): boolean =>
    format(get(owner)) === format(defaultOf(owner));
  const nameFor = ({ id }: { id?: unknown }): ParamName =>
    typeof id === 'string'
      ? { name: `${id}-${param}`, label: `the ${label} of layer group "${id}"` }
      : { name: param, label: `the ${label}` };

  return {
    key,
    get,
    set,
    reset: (owner) => set(owner, undefined),
    expectedParams: (config) => [nameFor(config)],
    params: (owner) => [
      {
        ...nameFor(owner),
        history,
        text: () => format(get(owner)),
        isDefault: () => isDefault(owner),
        apply: (text) =>
          set(owner, text === undefined ? text : codec.parse(text)),
      },
    ],
    spec: {
      keys: [specKey],
      isValue: options.isValue,
      describe: (owner) => ({ [specKey]: get(owner) }),
      impose(owner, before, after) {
        if (!isEqual(before[specKey], after[specKey]))
          set(owner, valueIn(after));
      },
      start(owner, view) {
        const value = valueIn(view);
        const isNews = value !== undefined && !isEqual(value, get(owner));
        if (isNews && isDefault(owner)) set(owner, value);
      },
    },
  };
}
