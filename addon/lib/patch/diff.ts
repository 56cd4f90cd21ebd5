import { isEqual, isList, isPlain, type Dictionary } from '../support/objects';
import { LAYER_KEY, positionsByName, segmentFor, wrapperOf } from './names';
import { toPointer } from './pointer';
import type { Patch } from './types';

/**
 * Patches that turn `from` into `to`. They name items by id where they can, so
 * that they still apply after a reordering. `data` is always replaced whole.
 */
export function diff(from: unknown, to: unknown, path = ''): Patch[] {
  if (from === to) return [];
  const isOpen = !path.endsWith('/data');
  const finer =
    isOpen && isList(from) && isList(to)
      ? diffLists(from, to, path)
      : isOpen && isPlain(from) && isPlain(to) && diffObjects(from, to, path);
  return (
    finer || (isEqual(from, to) ? [] : [{ op: 'replace', path, value: to }])
  );
}

function diffObjects(
  from: Dictionary,
  to: Dictionary,
  path: string,
): Patch[] | undefined {
  const keys = Object.keys({ ...from, ...to });
  const has = (object: Dictionary, key: string): boolean =>
    Object.hasOwn(object, key) && object[key] !== undefined;
  // These keys affect how paths are resolved, so an object that gains or loses
  // one is replaced whole.
  const steersPaths = (key: string): boolean =>
    key === '__proto__' ||
    (has(from, key) !== has(to, key) &&
      (/^(id|column|layer|style)$/.test(key) ||
        (LAYER_KEY.test(key) && wrapperOf(from) !== undefined)));
  if (keys.some(steersPaths)) return undefined;

  return keys.flatMap((key): Patch[] => {
    const at = path + toPointer(key);
    if (!has(to, key))
      return has(from, key) ? [{ op: 'remove', path: at }] : [];
    return has(from, key)
      ? diff(from[key], to[key], at)
      : [{ op: 'add', path: at, value: to[key] }];
  });
}

function diffLists(
  from: readonly unknown[],
  to: readonly unknown[],
  path: string,
): Patch[] | undefined {
  const [before, after] = [positionsByName(from), positionsByName(to)];
  if (!before || !after) return undefined;
  const pathOf = (name: string): string => path + toPointer(segmentFor(name));
  const patches: Patch[] = [];
  const order: string[] = [];
  for (const name of before.keys()) {
    if (after.has(name)) order.push(name);
    else patches.push({ op: 'remove', path: pathOf(name) });
  }

  for (const [name, index] of after) {
    const [was, at] = [before.get(name), `${path}/${index}`];
    if (order[index] !== name) {
      if (was !== undefined) order.splice(order.indexOf(name, index), 1);
      order.splice(index, 0, name);
      patches.push(
        was === undefined
          ? { op: 'add', path: at, value: to[index] }
          : { op: 'move', from: pathOf(name), path: at },
      );
    }
    if (was !== undefined)
      patches.push(...diff(from[was], to[index], pathOf(name)));
  }
  return patches;
}
