import { configError } from '../../lib/support/errors';
import { isReservedName } from '../../lib/support/names';
import { readList } from '../config/read-list';
import type { LayerGroupsInput } from '../config/types';
import type { Pieces } from '../state/map-model';
import type { ExpectedParam } from '../state/piece';
import { clashReason, DECLARED_BY, TAKEN } from './names';

/** For a controller's `queryParams`. Opaque, as Ember's own type for those has no `as` or `scope`. */
export type QueryParams = Record<string, never>[];

/** The params of a map with these groups, and of its components, as a controller declares them. */
export function declareParams(
  pieces: Pieces,
  groups: LayerGroupsInput,
  ofComponents: readonly ExpectedParam[] = [],
): QueryParams {
  const { configs, problems } = readList(groups, 'queryParamsFor');
  if (problems[0]) throw problems[0];
  const params = [
    ...pieces.map.flatMap((piece) => piece.expectedParams?.({}) ?? []),
    ...ofComponents,
    ...configs.flatMap((config) =>
      pieces.group.flatMap((piece) => piece.expectedParams?.(config) ?? []),
    ),
  ];

  const labels = new Map<string, string>();
  for (const { name, label, isSpare } of params) {
    if (isSpare) continue;
    const holder = labels.get(name);
    if (holder)
      throw configError('queryParamsFor', clashReason(name, holder, label));
    labels.set(name, label);
  }

  return [...new Set(params.map(({ name }) => name))].map((name) => ({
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
