import type { Source, SourceSpec } from '../../core/config/normal-form';
import { check } from '../../core/config/rules';
import { refuse, unknownName } from '../../lib/support/errors';
import { isDictionary, isList, textOf } from '../../lib/support/objects';
import type { Rule } from '../../lib/support/rule';
import { readFileSpec } from '../../sources/files/index';
import type { DrillLevel, RouteOptions } from './types';

export interface Level extends Omit<DrillLevel, 'source'> {
  title: string;
  /** The level's position in `@levels`, for error messages. */
  path: string;
  data: unknown;
  attribution: string | undefined;
}

/** The hierarchy, and the way through it. */
export interface Route {
  levels: Level[];
  start: Level;
  startRegion: string | undefined;
  /** The levels that are shown, in order. The last is the end level. */
  steps: Level[];
  isolates: boolean;
}

const PROPERTY: Rule = ['the name of a property', textOf];
const LEVEL_RULES: Record<string, Rule> = {
  // A colon ends the level's id in the URL.
  id: ['text with no colon', (id) => textOf(id)?.includes(':') === false],
  source: [
    'a GeoJSON source, or the id of one',
    (source) => textOf(source) ?? isDictionary(source),
  ],
  title: ['text', textOf],
  idProperty: PROPERTY,
  parentProperty: PROPERTY,
  labelProperty: PROPERTY,
};

export function levelIndex(levels: Level[], id: string, path: string): number {
  const known = levels.map((level) => level.id);
  const index = known.indexOf(id);
  return index < 0 ? refuse(path, unknownName('level', id, known)) : index;
}

/** Throws for the first argument that is wrong. */
export function readRoute(
  options: RouteOptions,
  sources: ReadonlyMap<string, Source>,
): Route {
  const levels = readLevels(options.levels, sources);
  const { startLevel, endLevel, startRegion } = options;
  const first = startLevel ? levelIndex(levels, startLevel, '@startLevel') : 0;
  const last = endLevel
    ? levelIndex(levels, endLevel, '@endLevel')
    : levels.length - 1;
  const start = levels[first]!;
  if (last < first)
    refuse('@endLevel', `"${endLevel}" is above the start level "${start.id}"`);

  const skipped = [options.skipLevels ?? []].flat();
  for (const id of skipped) {
    const index = levelIndex(levels, id, '@skipLevels');
    if (index === first) refuse('@skipLevels', `"${id}" is the start level`);
    if (index === last) refuse('@skipLevels', `"${id}" is the end level`);
  }
  if (options.showDivisions && first === last)
    refuse('@showDivisions', `"${start.id}" is the end level, so it has none`);

  return {
    levels,
    start,
    startRegion: textOf(String(startRegion ?? '')),
    steps: levels
      .slice(options.showDivisions ? first + 1 : first, last + 1)
      .filter(({ id }) => !skipped.includes(id)),
    isolates: Boolean(options.isolate),
  };
}

function readLevels(
  input: unknown,
  sources: ReadonlyMap<string, Source>,
): Level[] {
  if (!isList(input) || input.length === 0)
    refuse('@levels', 'expected a list of at least one level');

  const ids = new Set<string>();
  return input.map((item, index) => {
    const path = `@levels[${index}]`;
    const rules = { rules: LEVEL_RULES, required: ['id', 'source'] };
    const given = check(item, path, rules, refuse) as unknown as DrillLevel;
    const { source, ...level } = given;
    if (ids.has(level.id)) refuse(`${path}.id`, `"${level.id}" is taken`);
    ids.add(level.id);

    const at = `${path}.source`;
    const { type, data, attribution } = (
      typeof source === 'string'
        ? (sources.get(source)?.spec ??
          refuse(at, unknownName('source', source, [...sources.keys()])))
        : readFileSpec(source as SourceSpec, at, refuse)
    ) as Record<string, unknown>;
    if (type !== 'geojson' || !data)
      refuse(at, "expected { type: 'geojson', data }; tiles cannot be listed");
    const title = level.title ?? level.id;
    return { ...level, title, path, data, attribution: textOf(attribution) };
  });
}
