import { paramNameOf, readFilters } from '../config/read-filters';
import { readList } from '../config/read-list';
import type { LayerGroupsInput } from '../config/types';
import { configError } from '../../lib/support/errors';
import { isReservedName } from '../../lib/support/names';
import { clashReason } from './clash';
import { DEFAULT_DRILL_ID, drillNames } from './drill-names';
import { GROUP_SUFFIXES, ofGroup } from './group-params';
import { DRAWING, VIEW_PARAMS } from './view-params';

/** For a controller's `queryParams`. Opaque, as Ember's own type for those has no `as` or `scope`. */
export type QueryParams = Record<string, never>[];

export interface QueryParamsOptions {
  /** For a map with `<Draw>`. */
  drawing?: boolean;
  /** `true` for a `<DrillDown>` with no `@id`, or the `@id` of each. */
  drillDown?: boolean | string | readonly string[];
}

/** Tells our declarations, which have no default value, from an app's own. */
export const DECLARED_BY = 'ember-jane-maps';

/** Names that a controller has, or is likely to have, for something else. */
export const TAKEN =
  /^(model|target|queryParams|store|map|basemap|order|selected|constructor)$/;

/**
 * Declares on a controller every param that a map with these groups uses.
 *
 * ```js
 * queryParams = [...queryParamsFor(groups), 'page'];
 * ```
 */
export function queryParamsFor(
  groups: LayerGroupsInput,
  { drawing = false, drillDown = false }: QueryParamsOptions = {},
): QueryParams {
  const declared = new Map<string, string>();
  const declare = (name: string, owner: string): void => {
    const holder = declared.get(name);
    if (holder)
      throw configError('queryParamsFor', clashReason(name, holder, owner));
    declared.set(name, owner);
  };

  for (const [name, owner] of Object.entries(VIEW_PARAMS)) declare(name, owner);
  if (drawing) declare(DRAWING.name, DRAWING.owner);
  const drillIds = drillDown === true ? DEFAULT_DRILL_ID : drillDown || [];
  for (const id of [drillIds].flat())
    for (const { name, owner } of Object.values(drillNames(id)))
      declare(name, owner);
  const { configs, problems } = readList(groups, 'queryParamsFor');
  if (problems[0]) throw problems[0];
  configs.forEach((config) => {
    const { id } = config;
    for (const suffix of GROUP_SUFFIXES) {
      if (suffix === 'color' && !config['colorBy'] && !config['load']) continue;
      const { name, owner } = ofGroup(id, suffix);
      declare(name, owner);
    }
    for (const filter of readFilters(
      config['filters'] ?? [],
      '',
      () => undefined,
      () => undefined,
    )) {
      const name = paramNameOf(id, filter);
      if (name)
        declare(
          name,
          `the filter on "${filter.column}" of layer group "${id}"`,
        );
    }
  });

  return [...declared.keys()].map((name) => ({
    [propertyFor(name)]: {
      as: name,
      scope: 'controller',
      declaredBy: DECLARED_BY,
    } as never,
  }));
}

/** Ember reads a dot in a property name as a path. */
function propertyFor(name: string): string {
  return TAKEN.test(name) || isReservedName(name) || name.includes('.')
    ? `jane-${name.replaceAll('.', '-dot-')}`
    : name;
}
