import { isReservedName } from '../../lib/support/names';

/** The declared id if it is free, else the first free one of `id~2`, `id~3`… */
export function freeId(id: string, isTaken: (id: string) => boolean): string {
  let candidate = id;
  for (let copy = 2; isReservedName(candidate) || isTaken(candidate); copy++)
    candidate = `${id}~${copy}`;
  return candidate;
}
