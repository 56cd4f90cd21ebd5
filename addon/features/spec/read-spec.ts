import {
  isDictionary,
  isList,
  textOf,
  type Dictionary,
} from '../../lib/support/objects';
import type { Rule } from '../../lib/support/rule';
import { idOf } from '../../core/config/collection';
import type { Reject } from '../../core/config/normal-form';
import { CAMERA_RULES, check, listOf } from '../../core/config/rules';
import {
  measure,
  MOST_CHARACTERS,
  MOST_GROUPS,
  MOST_LEVELS,
  type Size,
} from './spec-limits';

const SPEC_RULES: Record<string, Rule> = {
  version: ['1, the only version that this release reads', (n) => n === 1],
  id: ['a name', textOf],
  basemaps: listOf(
    '{ id, style }',
    (basemap) => idOf(basemap) && (basemap as Dictionary)['style'],
  ),
  layerGroups: [
    `a list of at most ${MOST_GROUPS} groups`,
    (groups) => isList(groups) && groups.length <= MOST_GROUPS,
  ],
};

const VIEW_RULES: Record<string, Rule> = {
  ...CAMERA_RULES,
  selected: ['{ group, layer, key }', isDictionary],
};

/** Why a value is too much to look at, if it is. */
export function excessOf(
  value: unknown,
  most = MOST_CHARACTERS,
  known?: WeakMap<object, Size>,
): string | undefined {
  const { characters, levels } = measure(value, most, known);
  if (levels > MOST_LEVELS)
    return `is nested deeper than ${MOST_LEVELS} levels, or holds itself`;
  return characters > most
    ? `is longer than ${MOST_CHARACTERS} characters of JSON; load large data by URL`
    : undefined;
}

/** Checks what no map can be made without. A wrong group fails alone, and is not looked at here. */
export function checkOutline(
  value: unknown,
  path: string,
  reject: Reject,
): void {
  const required = ['version', 'id', 'layerGroups'];
  check(value, path, { rules: SPEC_RULES, required }, reject);
  const view = isDictionary(value) && value['view'];
  if (view) check(view, `${path}.view`, { rules: VIEW_RULES }, reject);
}
