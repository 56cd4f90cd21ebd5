import { deepCopy, isList, isPlain, type Dictionary } from '../support/objects';
import { applyPatches } from './apply';
import { diff } from './diff';
import { nameOf, positionsByName, segmentFor } from './names';
import { toPointer } from './pointer';
import type { Patch } from './types';

/** Where a live object reads its value, and sends its changes. Paths start at that value. */
export interface Store {
  read(): unknown;
  write(patches: Patch[]): void;
}

type Container = Dictionary & readonly unknown[];

const MUTATOR = /^(push|pop|(un)?shift|splice|sort|reverse|fill|copyWithin)$/;

/** An object that always reads as the store's value, and turns every write into patches. */
export function liveObject<Value>(store: Store): Value {
  return new LiveNode(store, {}, false).proxy as Value;
}

class LiveNode {
  readonly proxy: object;
  readonly #children = new Map<string, LiveNode>();
  /**
   * Whether this node is inside `data`, whose items are addressed by position,
   * as there may be very many.
   */
  readonly #isData: boolean;
  #store: Store;
  /** The node's last value, which it keeps after that value has left the document. */
  #last: Container;
  #named: { list: unknown; segments?: Map<string, number>; of?: string[] } = {
    list: undefined,
  };

  constructor(store: Store, value: object, isData: boolean) {
    this.#store = store;
    this.#last = value as Container;
    this.#isData = isData;
    const isArray = isList(value);
    this.proxy = new Proxy(isArray ? [] : {}, {
      get: (_, key) => this.#get(key),
      has: (_, key) => key in this.#value,
      ownKeys: () => Reflect.ownKeys(this.#value),
      getOwnPropertyDescriptor: (_, key) => {
        const isLength = isArray && key === 'length';
        return Object.hasOwn(this.#value, key)
          ? {
              value: this.#get(key),
              writable: true,
              enumerable: !isLength,
              configurable: !isLength,
            }
          : undefined;
      },
      set: (_, key, value) => this.#set(String(key), value),
      deleteProperty: (_, key) => this.#set(String(key), undefined),
      defineProperty: () => false,
      setPrototypeOf: () => false,
    });
  }

  get #value(): Container {
    const value = this.#store.read();
    if (isList(this.#last) ? isList(value) : isPlain(value))
      this.#last = value as Container;
    return this.#last;
  }

  #get(key: string | symbol): unknown {
    const container = this.#value;
    const value = container[key as string];
    if (typeof key === 'symbol') return value;
    if (isList(container) && MUTATOR.test(key))
      return (...args: unknown[]) => this.#mutate(key, args);
    const isOurs = Object.hasOwn(container, key);
    if (!isOurs || !(isList(value) || isPlain(value))) return value;

    const segment = this.#segmentOf(key);
    let child = this.#children.get(segment);
    if (!child || isList(child.#last) !== isList(value)) {
      const isData = this.#isData || key === 'data';
      child = new LiveNode(this.#storeFor(segment), value, isData);
      this.#children.set(segment, child);
    }
    child.#last = value as Container;
    return child.proxy;
  }

  #set(key: string, given: unknown): boolean {
    const container = this.#value;
    const [path, value] = [toPointer(key), deepCopy(given)];
    const exists = Object.hasOwn(container, key);
    if (isList(container) && key === 'length') {
      this.#mutate('splice', [value]);
    } else if (exists || value !== undefined) {
      const old = this.#letGo(this.#segmentOf(key));
      this.#store.write([
        value === undefined
          ? { op: 'remove', path }
          : { op: exists ? 'replace' : 'add', path, value },
      ]);
      if (old && isList(value)) this.#adoptItems(old, key);
    }
    return true;
  }

  #mutate(method: string, given: unknown[]): unknown {
    const before = this.#value;
    const args = deepCopy(given);
    if (method === 'push') {
      this.#store.write(
        args.map((value) => ({ op: 'add', path: '/-', value })),
      );
      return before.length + args.length;
    }
    const after = [...before];
    const result = (Reflect.get(after, method) as () => unknown).call(
      after,
      ...(args as []),
    );
    const isNamed = this.#names.of !== undefined;
    if (!isNamed) for (const key of this.#children.keys()) this.#letGo(key);
    this.#store.write(
      isNamed
        ? diff(before, after)
        : [{ op: 'replace', path: '', value: after }],
    );
    return result === after ? this.proxy : deepCopy(result);
  }

  /**
   * Detaches a child that is being overwritten. References to it keep the old
   * value, as they would in a plain object.
   */
  #letGo(segment: string): LiveNode | undefined {
    const child = this.#children.get(segment);
    if (!child) return undefined;
    let value = child.#value;
    child.#store = {
      read: () => value,
      write: (patches) => (value = applyPatches(value, patches)),
    };
    this.#children.delete(segment);
    return child;
  }

  /**
   * Keeps the surviving items of a replaced list connected to the store, as
   * after `a.list = a.list.filter(…)`.
   */
  #adoptItems(old: LiveNode, key: string): void {
    this.#get(key);
    const heir = this.#children.get(this.#segmentOf(key))!;
    for (const [segment, item] of old.#children) {
      if (!heir.#names.segments?.has(segment)) continue;
      item.#store = heir.#storeFor(segment);
      heir.#children.set(segment, item);
    }
  }

  #storeFor(segment: string): Store {
    const inside = (path: string): string => toPointer(segment) + path;
    return {
      read: () => this.#value[this.#names.segments?.get(segment) ?? segment],
      write: (patches) => {
        const index = this.#names.segments?.get(segment);
        const child = this.#children.get(segment);
        this.#store.write(
          patches.map((patch) => ({
            ...patch,
            path: inside(patch.path),
            ...('from' in patch && { from: inside(patch.from) }),
          })),
        );
        // The write may have changed the item's name.
        const renamed =
          index === undefined ? segment : this.#segmentOf(`${index}`);
        if (!child || renamed === segment) return;
        this.#children.delete(segment);
        this.#children.set(renamed, child);
        child.#store = this.#storeFor(renamed);
      },
    };
  }

  /**
   * The path segment for a key. A named item is addressed by its name, so that
   * it is still found after it moves.
   */
  #segmentOf(key: string): string {
    return this.#names.of?.[Number(key)] ?? key;
  }

  get #names(): { segments?: Map<string, number>; of?: string[] } {
    const list = this.#value;
    const known = this.#named;
    if (list === known.list) return known;
    if (known.of && haveSameNames(list, known.list as unknown[])) {
      known.list = list;
    } else {
      const names = isList(list) && !this.#isData && positionsByName(list);
      const of = names ? [...names.keys()].map(segmentFor) : undefined;
      const segments = of && new Map(of.map((each, index) => [each, index]));
      this.#named = { list, of, segments };
    }
    return this.#named;
  }
}

function haveSameNames(a: readonly unknown[], b: readonly unknown[]): boolean {
  return (
    a.length === b.length &&
    a.every((item, i) => item === b[i] || nameOf(item) === nameOf(b[i]))
  );
}
