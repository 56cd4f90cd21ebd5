import type { Feature } from 'geojson';
import type { FilterModel } from '../../core/state/filter-model';
import { isoOf } from '../../lib/dates/read-date';
import { countColumn, readDateColumn } from '../../lib/filters/date-column';
import type { DateReading } from '../../lib/filters/types';
import { ownValue, type Dictionary } from '../../lib/support/objects';
import type { Pacer } from '../../lib/support/pacer';

/** A feature, and the row that is joined to it. */
export interface Entry {
  feature: Feature;
  row: Dictionary | undefined;
}

/** How an export reads a timeline's column. It goes by the same values as the map. */
export interface ExportedTimeline {
  column: string;
  reading: DateReading;
  isOfDates: boolean;
  /** True if the column is in the joined table, and no feature has it. */
  isJoined: boolean;
}

/** `entries` are those of every source that the filter reaches. */
export async function readTimeline(
  { column, definition }: FilterModel,
  entries: readonly Entry[],
  pacer: Pacer,
): Promise<ExportedTimeline> {
  const own = await countColumn(
    entries,
    ({ feature }) => ownValue<unknown>(feature.properties, column),
    pacer,
  );
  const isJoined = own.size === 0;
  const counts = isJoined
    ? await countColumn(entries, ({ row }) => ownValue(row, column), pacer)
    : own;
  const { reading, isOfDates } = await readDateColumn(
    counts,
    definition,
    pacer,
  );
  return { column, reading, isOfDates, isJoined };
}

/** The entry as one feature, with the dates of these timelines as ISO text. */
export function exportedFeature(
  { feature, row }: Entry,
  timelines: readonly ExportedTimeline[],
): Feature {
  const dated = timelines.flatMap(
    ({ column, reading, isOfDates, isJoined }) => {
      const value = ownValue<unknown>(
        isJoined ? row : feature.properties,
        column,
      );
      if (!isOfDates || value === undefined) return [];
      return [[column, isoOf(value, reading) ?? value] as const];
    },
  );
  if (!row && dated.length === 0) return feature;
  const properties = {
    ...row,
    ...feature.properties,
    ...Object.fromEntries(dated),
  };
  return { ...feature, properties };
}
