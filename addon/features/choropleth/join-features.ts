// A join learns of its features here, in code that loads only for a map that has a join.

import type { KeyIndex } from '../../lib/joins/matcher';
import type { JoinModel } from './join-model';

/** Gives a join the keys of whole GeoJSON. */
export function setFeatures(join: JoinModel, keys: KeyIndex): void {
  join.knowsAllFeatures = true;
  join.matcher.features = keys;
  join.changed(keys);
}

/** Gives a join the keys of some features, as tiles bring them bit by bit. */
export function meetFeatures(join: JoinModel, keys: Iterable<string>): void {
  const { features } = join.matcher;
  join.knowsAllFeatures = false;
  const fresh = [...keys].filter((key) => !features.alike(key).has(key));
  for (const key of fresh) features.add(key);
  if (fresh.length > 0)
    join.changed(fresh.flatMap((key) => [...features.alike(key)]));
}
