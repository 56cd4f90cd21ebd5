import type { LayerGroupsInput } from '../core/config/types';
import { declareParams, type QueryParams } from '../core/url/declare-params';
import { DRAWING_PARAM } from '../features/draw/feature';
import {
  DEFAULT_DRILL_ID,
  drillNames,
} from '../features/drill-down/param-names';
import { BUILT_INS } from './built-ins';

export interface QueryParamsOptions {
  /** For a map with `<Draw>`. */
  drawing?: boolean;
  /** `true` for a `<DrillDown>` with no `@id`, or the `@id` of each. */
  drillDown?: boolean | string | readonly string[];
}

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
  const drillIds = drillDown === true ? DEFAULT_DRILL_ID : drillDown || [];
  return declareParams(BUILT_INS.pieces, groups, [
    ...(drawing ? [DRAWING_PARAM] : []),
    ...[drillIds].flat().flatMap((id) => Object.values(drillNames(id))),
  ]);
}
