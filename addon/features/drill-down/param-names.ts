import type { ParamName } from '../../core/url/types';

export const DEFAULT_DRILL_ID = 'drill';

/** The params of a `<DrillDown>` with this `@id`, before any prefix. */
export function drillNames(id: string): Record<'path' | 'selected', ParamName> {
  return {
    path: { name: id, label: `the path of drill-down "${id}"` },
    selected: {
      name: `${id}-selected`,
      label: `the selection of drill-down "${id}"`,
    },
  };
}
