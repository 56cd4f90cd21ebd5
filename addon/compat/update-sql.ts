import type { FilterInput } from '../lib/filters/types';
import type { GroupState } from '../core/state/types';
import { configError, unknownName } from '../lib/support/errors';
import { isList } from '../lib/support/objects';

const METHODS = ['buildRangeSQL', 'buildMultiSelectSQL'] as const;

/** `setFilter` by its older name. A range may be `[from, to]`. */
export type UpdateSql = (
  method: (typeof METHODS)[number],
  column: string,
  value: FilterInput | readonly (Date | string | number | null)[],
) => void;

export function updateSqlFor(group: GroupState): UpdateSql {
  return (method, column, value) => {
    if (!METHODS.includes(method)) {
      throw configError(group.id, unknownName('method', method, METHODS));
    }
    const isPair = method === 'buildRangeSQL' && isList(value);
    const input = isPair ? { from: value[0], to: value[1] } : value;
    group.setFilter(column, input as FilterInput);
  };
}
