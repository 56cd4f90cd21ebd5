import { nameOf } from '../patch/names';
import {
  changedKeys,
  isEqual,
  isList,
  isPlain,
  withoutUnset,
} from '../support/objects';

/** Parts that mean something only as a whole. */
const WHOLE = ['data', 'join'];

/** Makes in `base` the changes that turned `before` into `after`. */
export function rebase(
  base: unknown,
  before: unknown,
  after: unknown,
): unknown {
  if (base === before) return after;
  if (isPlain(base) && isPlain(before) && isPlain(after)) {
    const changes = changedKeys(before, after).map((key): [string, unknown] => [
      key,
      WHOLE.includes(key)
        ? after[key]
        : rebase(base[key], before[key], after[key]),
    ]);
    return changes.length > 0
      ? withoutUnset({ ...base, ...Object.fromEntries(changes) })
      : base;
  }
  if (isList(base) && isList(before) && isList(after)) {
    const names = base.map(nameOf);
    const isAlike = (list: readonly unknown[]): boolean =>
      isEqual(list.map(nameOf), names);
    // A list without names, such as an expression, is one value.
    if (!names.includes(undefined) && [before, after].every(isAlike))
      return base.map((item, index) =>
        rebase(item, before[index], after[index]),
      );
  }
  return isEqual(before, after) ? base : after;
}
