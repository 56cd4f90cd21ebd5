import type { Dictionary } from '../../lib/support/objects';
import type { Reject } from './normal-form';
import { check, oneOf } from './rules';

/** A layer draws over those of a lower level, whatever the order of their groups. */
export const LEVELS = {
  'under-labels': 0,
  /** Where a symbol layer goes by default, so that it wins collisions with the basemap's labels. */
  symbols: 1,
  top: 2,
  route: 3,
  handles: 4,
} as const;

export type Level = keyof typeof LEVELS;

/** On a group or a layer entry that a component made: its level when it has no `placement`. */
export const OWN_LEVEL = Symbol('level');

const rules = { placement: oneOf('under-labels', 'top') };

/** The `placement` of a group or a layer entry, if it has a valid one. */
export function readPlacement(
  owner: Dictionary & { [OWN_LEVEL]?: Level },
  path: string,
  reject: Reject,
): Level | undefined {
  const { placement } = owner;
  const isValid = placement && check({ placement }, path, { rules }, reject);
  return isValid ? (placement as Level) : owner[OWN_LEVEL];
}
