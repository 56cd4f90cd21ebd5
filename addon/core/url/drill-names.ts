import type { Param } from './types';

type Named = Pick<Param, 'name' | 'owner'>;

export const DEFAULT_DRILL_ID = 'drill';

/** The params of a `<DrillDown>` with this `@id`, before any prefix. */
export function drillNames(id: string): Record<'path' | 'selected', Named> {
  return {
    path: { name: id, owner: `the path of drill-down "${id}"` },
    selected: {
      name: `${id}-selected`,
      owner: `the selection of drill-down "${id}"`,
    },
  };
}
