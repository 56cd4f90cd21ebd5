import { extentOf, type Extent } from '../../lib/geometry/features';
import { refuse } from '../../lib/support/errors';
import type { Catalogue } from './catalogue';
import type { LevelIndex } from './level-index';
import { rulingsFor, type Rules } from './policy';
import type { Level, Route } from './route';
import type { Region } from './types';

/** The innermost open region. Its ancestors follow from the data. */
export type Place = Pick<Region, 'level' | 'id'>;

export interface Hierarchy {
  route: Route;
  catalogue: Catalogue;
  rules: Rules;
}

/** What is on show. */
export interface View {
  /** The key is equal for two views of the same regions. */
  key: string;
  /** The region whose divisions the first view shows. */
  root: Region | undefined;
  path: Region[];
  level: Level;
  index: LevelIndex;
  regions: readonly Region[];
  /** Whether a click on an enabled region opens it. */
  opens: boolean;
  isEndLevel: boolean;
  /**
   * Whether the last region of the path is shown by itself, because it is
   * isolated or has no divisions.
   */
  isAlone: boolean;
  extent: Extent | undefined;
  /** The extent of the first view. */
  home: Extent | undefined;
}

/** The view at `place`, or at the nearest place above it that a person could reach. */
export async function viewAt(
  hierarchy: Hierarchy,
  place: Place | undefined,
): Promise<View> {
  const { route, catalogue } = hierarchy;
  const { steps } = route;
  const start = await findStart(hierarchy);
  const [path, top, starts] = await Promise.all([
    place ? pathTo(hierarchy, place, start) : [],
    catalogue.list(steps[0]!.id, start),
    catalogue.list(route.start.id, start),
  ]);
  if (start && top.length === 0)
    refuse('@showDivisions', `"${start.id}" has no divisions`);

  const opened = path.at(-1);
  const next = steps[path.length];
  const inside = next && opened ? await catalogue.list(next.id, opened) : [];
  const isAlone = opened !== undefined && inside.length === 0;
  const level = steps[path.length - Number(isAlone)]!;
  const regions = isAlone ? [opened] : opened ? inside : top;
  const index = await catalogue.load(level.id);
  const isEndLevel = level === steps.at(-1);
  const isDivided = steps[0] !== route.start;
  return {
    key: JSON.stringify([start?.id, level.id, ...path.map(({ id }) => id)]),
    root: isDivided && starts.length === 1 ? starts[0] : undefined,
    path,
    level,
    index,
    regions,
    opens: !isAlone && (!isEndLevel || route.isolates),
    isEndLevel,
    isAlone,
    extent: extentOf(index.featuresOf(regions)),
    home: extentOf((await catalogue.load(steps[0]!.id)).featuresOf(top)),
  };
}

async function pathTo(
  { route, catalogue, rules }: Hierarchy,
  place: Place,
  start: Region | undefined,
): Promise<Region[]> {
  const { levels, steps, isolates } = route;
  if (!levels.some(({ id }) => id === place.level)) return [];
  const top = start?.level ?? steps[0]!.id;
  const lineage = await catalogue.lineage(place.id, place.level, top);
  if (start && lineage[0] !== start) return [];

  const path: Region[] = [];
  for (const { id } of isolates ? steps : steps.slice(0, -1)) {
    const region = lineage.find(({ level }) => level === id);
    if (!region) break;
    const ruling = rulingsFor(rules, id, await catalogue.load(id));
    if (!ruling(region).isEnabled) break;
    path.push(region);
  }
  return path;
}

async function findStart({
  route: { levels, start, startRegion: id },
  catalogue,
}: Hierarchy): Promise<Region | undefined> {
  if (id === undefined) return undefined;
  const found = await catalogue.find(id, start.id);
  if (found) return found;

  for (const level of levels) {
    // Load errors are ignored here, so that they do not hide the error about `@startRegion`.
    const other = await catalogue.find(id, level.id).catch(() => undefined);
    if (!other) continue;
    refuse(
      '@startRegion',
      `"${id}" is on the wrong level: it is in "${level.id}", and the start level is "${start.id}"`,
    );
  }
  refuse(
    '@startRegion',
    `"${id}" is missing: no level has a region with this id`,
  );
}
