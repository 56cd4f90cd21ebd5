export type Dictionary = Record<string, unknown>;

export function isDictionary(value: unknown): value is Dictionary {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

export function textOf(value: unknown): string | undefined {
  return typeof value === 'string' && value !== '' ? value : undefined;
}

const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;

/** A number, or text that is one. Stricter than `Number`, which reads blanks and hex. */
export function numberOf(value: unknown): number | undefined {
  const number =
    typeof value === 'string' && NUMBER.test(value) ? Number(value) : value;
  return Number.isFinite(number) ? (number as number) : undefined;
}

/** Reads only an object's own property, as a key from data or a config may be `constructor`. */
export function ownValue<Value>(
  object: Readonly<Record<string, Value>> | null | undefined,
  key: string,
): Value | undefined {
  return object && Object.hasOwn(object, key) ? object[key] : undefined;
}

export function omit(object: Dictionary, keys: readonly string[]): Dictionary {
  if (!keys.some((key) => key in object)) return { ...object };
  return Object.fromEntries(
    Object.entries(object).filter(([key]) => !keys.includes(key)),
  );
}

/** Compares JSON-like data by content, and anything else by identity. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (isList(a) && isList(b)) {
    return a.length === b.length && a.every((item, i) => isEqual(item, b[i]));
  }
  return isPlain(a) && isPlain(b) && changedKeys(a, b).length === 0;
}

export function changedKeys(a: Dictionary = {}, b: Dictionary = {}): string[] {
  return Object.keys({ ...a, ...b }).filter((key) => !isEqual(a[key], b[key]));
}

export function withoutUnset<const Value extends object>(object: Value): Value {
  return Object.fromEntries(
    Object.entries(object).filter(([, value]) => value !== undefined),
  ) as Value;
}

/** Drops the keys whose value is `null`, which in a config means unset. */
export function withoutNulls(object: Dictionary): Dictionary {
  if (!Object.values(object).includes(null)) return object;
  return Object.fromEntries(
    Object.entries(object).filter(([, value]) => value !== null),
  );
}

/** Copies JSON-like data. Anything else in it is shared. */
export function deepCopy<Value>(value: Value): Value {
  if (isList(value)) return value.map(deepCopy) as Value;
  if (!isPlain(value)) return value;
  const entries = Object.entries(value).filter(([, v]) => v !== undefined);
  return Object.fromEntries(entries.map(([k, v]) => [k, deepCopy(v)])) as Value;
}

export function isPlain(value: unknown): value is Dictionary {
  if (!isDictionary(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** Like `Object.assign`, but getters stay getters and, as in a class, are not enumerable. */
export function mixIn(target: object, members: object = {}): void {
  const descriptors = Object.getOwnPropertyDescriptors(members);
  for (const each of Object.values(descriptors)) each.enumerable = !each.get;
  Object.defineProperties(target, descriptors);
}
