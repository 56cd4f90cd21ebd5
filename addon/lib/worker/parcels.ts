// A page receives a message in one task, so a large result crosses in parcels.

import { isList, isPlain } from '../support/objects';

/** The most that a parcel weighs. A value weighs 1, and text also 1 for every 32 characters. */
const MOST_WEIGHT = 20_000;

type Container = Record<string, unknown>;

/** Some members of a list or an object. */
export interface Parcel {
  /** The keys that lead to the list or object. */
  path: string[];
  /** As JSON where that loses nothing, since JSON is read faster and into less memory than a clone. */
  members: object | string;
  /** The fraction of the whole that has been packed, this parcel included. */
  done: number;
}

/** Weighs a value, but stops once it is past a limit. */
class Scale {
  weight = 0;
  survivesJson = true;
  readonly #limit: number;

  constructor(value: unknown, limit: number) {
    this.#limit = limit;
    this.#add(value);
  }

  #add(value: unknown): void {
    this.weight++;
    if (typeof value === 'string') this.weight += value.length >> 5;
    else if (typeof value === 'number')
      this.survivesJson &&= Number.isFinite(value) && !Object.is(value, -0);
    else if (isList(value)) {
      for (let at = 0; at < value.length && this.weight <= this.#limit; at++)
        this.#add(value[at]);
    } else if (isPlain(value)) for (const key in value) this.#add(value[key]);
    else this.survivesJson &&= value === null || typeof value === 'boolean';
  }
}

/** Cuts a value into parcels, from which an `Unpacker` makes an equal one. */
export function* pack(value: unknown): Generator<Parcel, void> {
  const total = new Scale(value, Infinity).weight;
  let packed = 0;

  function* packMembers(from: object, path: string[]): Generator<Parcel, void> {
    let entries: [string | number, unknown][] = [];
    let weight = 0;
    let survivesJson = true;
    const seal = (): Parcel => {
      const members = isList(from)
        ? entries.map(([, member]) => member)
        : Object.fromEntries(entries);
      const content = survivesJson ? JSON.stringify(members) : members;
      packed += weight;
      [entries, weight, survivesJson] = [[], 0, true];
      return { path, members: content, done: packed / total };
    };

    const all = isList(from) ? from.entries() : Object.entries(from);
    for (const [key, member] of all) {
      const scale = new Scale(member, MOST_WEIGHT);
      if (scale.weight > MOST_WEIGHT && (isList(member) || isPlain(member))) {
        // A heavy member is sent empty, and later parcels fill it.
        entries.push([key, isList(member) ? [] : {}]);
        yield seal();
        yield* packMembers(member, [...path, String(key)]);
        continue;
      }
      entries.push([key, member]);
      survivesJson &&= scale.survivesJson;
      if ((weight += scale.weight) >= MOST_WEIGHT) yield seal();
    }
    if (entries.length > 0) yield seal();
  }

  yield* packMembers([value], []);
}

export class Unpacker {
  readonly #root: unknown[] = [];

  get value(): unknown {
    return this.#root[0];
  }

  add({ path, members }: Parcel): void {
    const into = path.reduce<unknown>(
      (container, key) => (container as Container)[key],
      this.#root,
    );
    const added: unknown =
      typeof members === 'string' ? JSON.parse(members) : members;
    if (Array.isArray(into))
      for (const item of added as unknown[]) into.push(item);
    // Unlike assignment, this keeps `__proto__` an ordinary key.
    else Object.defineProperties(into, Object.getOwnPropertyDescriptors(added));
  }
}
