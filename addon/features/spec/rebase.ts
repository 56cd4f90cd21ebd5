import { nameOf, positionsByName } from '../../lib/patch/names';
import {
  changedKeys,
  isEqual,
  isList,
  isPlain,
  withoutUnset,
} from '../../lib/support/objects';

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
    if (!isEqual(before, after)) return rebaseByName(base, before, after);
  }
  return isEqual(before, after) ? base : after;
}

/** For a list whose items have come, gone or moved. */
function rebaseByName(
  base: readonly unknown[],
  before: readonly unknown[],
  after: readonly unknown[],
): readonly unknown[] {
  const [inBase, inBefore, inAfter] = [base, before, after].map(
    positionsByName,
  );
  if (!inBase || !inBefore || !inAfter) return after;
  return [...inAfter].flatMap(([name, index]) => {
    const [item, at, was] = [
      after[index],
      inBase.get(name),
      inBefore.get(name),
    ];
    if (was === undefined) return [item];
    if (at !== undefined) return [rebase(base[at], before[was], item)];
    // Only state put it in the list, as it does a control's filter.
    return isEqual(before[was], item) ? [] : [item];
  });
}
