import { reaches } from '../../config/read-filters';
import { filterToExpression } from '../../../lib/filters/to-expression';
import type { FilterModel } from '../../state/filter-model';
import { addConditions } from '../layer-filters';
import type { PlannedLayer } from '../types';
import { looseComplement } from './server-filters';

/** Drops the rows that a server sent only because it was given a loose complement. */
export function narrowLayer(
  layer: PlannedLayer,
  filters: readonly FilterModel[],
): PlannedLayer {
  const conditions = filters.flatMap((filter) => {
    const { active, definition, column } = filter;
    if (!active || !reaches(definition, layer) || !looseComplement(filter))
      return [];
    // The server has judged the nulls, and its tiles may lack the column altogether.
    return [['any', ['==', ['get', column], null], filterToExpression(active)]];
  });
  return addConditions(layer, conditions);
}
