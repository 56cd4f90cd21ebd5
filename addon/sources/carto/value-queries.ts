// What the controls and the panel ask of CARTO's SQL API.
import { DAY_MS, SECONDS_LIMIT, YEAR_LIMIT } from '../../lib/filters/days';
import { quoteName, subquery } from '../../lib/filters/sql-text';
import { filterToSql, numberSql, periodSql } from '../../lib/filters/to-sql';
import type { ActiveFilter } from '../../lib/filters/types';

/** More than any list can offer. One more is fetched, to notice the excess. */
export const MOST_VALUES = 10_000;
const BUCKETS = 500;

export function distinctQuery(sql: string, column: string): string {
  return `SELECT ${quoteName(column)} AS value, count(*) AS count FROM ${subquery(sql)} GROUP BY 1 LIMIT ${MOST_VALUES + 1}`;
}

/** The values that a filter leaves out, as the text by which filters compare them. */
export function leftOutQuery(
  sql: string,
  filter: ActiveFilter,
  limit: number,
): string {
  const name = quoteName(filter.column);
  return `SELECT DISTINCT ${name}::text AS value FROM ${subquery(sql)} WHERE NOT ${filterToSql(filter)} AND ${name} IS NOT NULL ORDER BY 1 LIMIT ${limit}`;
}

export function extentQuery(sql: string): string {
  const box = `SELECT ST_Transform(ST_SetSRID(ST_Extent(the_geom_webmercator)::geometry, 3857), 4326) AS b FROM ${subquery(sql)}`;
  return `SELECT json_build_array(ST_XMin(b), ST_YMin(b), ST_XMax(b), ST_YMax(b)) AS box FROM (${box}) AS extent WHERE b IS NOT NULL`;
}

/** Enough to draw a timeline: a row per day for dates, a row per bucket for numbers, and the exact extremes. */
export function spreadQuery(sql: string, column: string): string {
  const name = quoteName(column);
  return `WITH seen AS (SELECT ${periodSql(name)} AS period, ${numberSql(name)} AS n FROM ${subquery(sql)}),
    extent AS (SELECT min(n) AS low, max(n) AS high FROM seen)
    SELECT period AS value, count(*) AS count FROM seen WHERE period IS NOT NULL GROUP BY 1
    UNION ALL SELECT min(n)::text, count(*) FROM seen, extent WHERE n IS NOT NULL
      GROUP BY ${bucketSql()}
    UNION ALL SELECT high::text, 0 FROM extent WHERE high IS NOT NULL`;
}

/** Buckets never straddle a day where the numbers could be an epoch. */
function bucketSql(): string {
  const day = `(CASE WHEN abs(n) >= ${SECONDS_LIMIT} THEN ${DAY_MS} ELSE ${DAY_MS / 1000} END)`;
  const even = `floor((n - low) * ${BUCKETS} / greatest(high - low, 1e-9))`;
  return `${even}, (CASE WHEN abs(n) >= ${YEAR_LIMIT} AND high - low < ${day} * ${BUCKETS}::numeric THEN floor(n / ${day}) END)`;
}
