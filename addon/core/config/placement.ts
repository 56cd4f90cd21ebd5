import type { Dictionary } from '../../lib/support/objects';
import { OWN_LEVEL, type Level } from './levels';
import type { Reject } from './normal-form';
import { check, oneOf } from './rules';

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
