import type { FilterModel } from '../../core/state/filter-model';
import type { GroupModel } from '../../core/state/group-model';
import type { Scalar } from '../../lib/filters/types';
import { distinct, keyOf } from '../../lib/filters/values';
import { Checklist } from '../filters/index';
import type { LegendBlock, LegendEntry } from './types';

export interface Toggle {
  isShown: boolean;
  flip: () => void;
}

export function categoryFilter(
  group: GroupModel,
  column: string | undefined,
): FilterModel | undefined {
  return group.filters.find(
    (filter) => filter.type === 'multi-select' && filter.column === column,
  );
}

/**
 * Adds a filter on a block's column unless the group has one, so that the
 * legend's toggles are kept in the URL.
 */
export function declareFilter(
  group: GroupModel,
  { column, layers }: NonNullable<LegendBlock['filter']>,
): void {
  if (categoryFilter(group, column)) return;
  const isNameTaken =
    group.pieces.some((piece) =>
      piece
        .params?.(group)
        .some(({ name }) => name === `${group.id}-${column}`),
    ) || group.filters.some((filter) => filter.column === column);
  const filter = group.filterList.adopt({
    type: 'multi-select',
    column,
    layers,
    ...(isNameTaken && { queryParam: false }),
  });
  filter.isLegendOnly = true;
}

/**
 * A toggle for each entry that the filter can hide. A filter lists what to keep,
 * so "other" stands for the values `found` in the data that no entry names.
 */
export function togglesFor(
  entries: readonly LegendEntry[],
  filter: FilterModel,
  found: readonly Scalar[],
): (Toggle | undefined)[] {
  const listed = entries.flatMap(({ values }) =>
    values === 'rest' ? [] : (values ?? []),
  );
  const offered = filter.definition.values;
  const options = distinct([...listed, ...(offered ?? []), ...found, null]);
  const rest = options.filter(isNotIn(listed));
  const checklist = new Checklist(filter, options);

  return entries.map((entry) => {
    const values = entry.values === 'rest' ? rest : (entry.values ?? []);
    // An entry outside the filter's declared `values` gets no toggle, as the
    // filter keeps everything once all of those are checked.
    if (
      values.length === 0 ||
      (offered?.length && values.every(isNotIn(offered)))
    )
      return undefined;
    const isShown =
      !filter.active || values.some((value) => checklist.has(value));
    const flip = (): void => {
      if (filter.active) checklist.set(values, !isShown);
      else filter.set(options.filter(isNotIn(values)));
    };
    return { isShown, flip };
  });
}

function isNotIn(values: readonly Scalar[]): (value: Scalar) => boolean {
  const keys = new Set(values.map(keyOf));
  return (value) => !keys.has(keyOf(value));
}
