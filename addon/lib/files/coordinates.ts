// This file chooses the columns that place a table's rows, by names and values.
import { codeOf, WGS84, type Crs } from '../crs/codes';
import { unknownName } from '../support/errors';
import { columnKey } from '../tables/column-key';
import { quoted, tableError } from '../tables/errors';
import type { Answer } from '../tables/question';
import type { Grid } from '../tables/types';
import { ColumnPairs } from './column-pairs';
import { RANK } from './coordinate-names';
import { FAULTS, GeometryCheck } from './geometry';
import { geometryColumns } from './geometry-columns';
import { most, sampleRows, type Locator } from './locator';
import type { Reading } from './reading';

/** Two columns give the same place if they are within about a kilometre. */
const SAME_PLACE = 0.01;

/** What a locator makes of a sample of the rows. */
interface Trial {
  locator: Locator;
  /** The position of each sampled row that is a point in degrees. */
  points: (number[] | undefined)[];
  /** How many of the rows are in degrees, swapped or not. */
  inDegrees: number;
  swapped: number;
  projected: number;
}

/** Chooses how to place the rows, and says so if the choice was not obvious. */
export async function chooseLocator(
  grid: Grid,
  reading: Reading,
): Promise<Locator> {
  const { options, found, pacer } = reading;
  const [geometry, latitude, longitude] = (
    ['geometry', 'latitude', 'longitude'] as const
  ).map((option) => indexOf(grid, option, options[option]));
  if (latitude !== undefined && latitude === longitude)
    throw tableError(
      'file',
      `latitude and longitude share the column "${grid.names[latitude]}". Give each its own, or name it as \`geometry\``,
    );

  const pairs = new ColumnPairs(grid, options);
  const isPairGiven =
    geometry === undefined && (latitude ?? longitude) !== undefined;
  const locators = [
    ...(geometry === undefined ? pairs.find({ latitude, longitude }) : []),
    ...(isPairGiven ? [] : await geometryColumns(grid, options, geometry)),
  ].sort((a, b) => a.rank - b.rank);
  const rows = sampleRows(grid);
  const trials: Trial[] = [];
  await pacer.each(locators, (each) => void trials.push(tryOn(rows, each)), 1);
  const isCrsProjected = await namesProjection(options.crs);
  const likely = trials.filter((each) => isLikely(each, isCrsProjected));
  const chosen = bestOf(likely, isCrsProjected);
  if (!chosen) throw noCoordinates(grid, pairs, reading);

  const { locator } = chosen;
  const isGiven = (geometry ?? latitude ?? longitude) !== undefined;
  const isObvious =
    trials.length === 1 ||
    (chosen === trials[0] &&
      locator.rank <= RANK.plain &&
      trials[1]!.locator.rank > locator.rank &&
      trials.every((each) => each === chosen || !hasShapes(each)) &&
      !(hasShapes(chosen) && trials[1]!.inDegrees));
  if ((!isObvious || locator.rank >= RANK.vague) && !isGiven)
    found.warn(
      `Took the coordinates from ${locator.names.map(quoted).join(' and ')}.`,
    );
  if (
    isCrsProjected &&
    locator.rank < RANK.grid &&
    chosen.inDegrees > chosen.projected
  )
    found.warn(
      'The coordinates look like degrees, but were converted from the projected system that was given.',
    );
  for (const note of locator.notes) found.warn(note);
  ask(chosen, isObvious ? [] : likely, reading);
  return locator;
}

function indexOf(
  { names }: Grid,
  option: string,
  name: string | undefined,
): number | undefined {
  if (!name) return undefined;
  const keys = names.map(columnKey);
  const index = keys.indexOf(columnKey(name));
  if (index >= 0) return index;
  throw tableError('file', unknownName(`${option} column`, name, keys));
}

async function namesProjection(crs: Crs | undefined): Promise<boolean> {
  if (crs === undefined || codeOf(crs) === WGS84) return false;
  const { loadSystem } = await import('../crs/system');
  // A system that cannot be used is reported when the rows are converted.
  return loadSystem(crs).then(
    ({ isProjected }) => isProjected,
    () => true,
  );
}

function tryOn(rows: number[], locator: Locator): Trial {
  const trial = { locator, inDegrees: 0, swapped: 0, projected: 0 };
  const points = rows.map((row) => {
    const geometry = locator.geometryAt(row);
    const { fault, x, y } = new GeometryCheck(geometry);
    if (fault === FAULTS.projected) trial.projected++;
    if (fault === FAULTS.swapped) trial.swapped++;
    // A pair of zeros is how many tables say that they have no position.
    if ((fault && fault !== FAULTS.swapped) || x + y === 0) return undefined;
    trial.inDegrees++;
    return geometry?.type === 'Point'
      ? (geometry.coordinates as number[])
      : undefined;
  });
  return { ...trial, points };
}

/** Under a vague name, whole or large numbers are more often sizes or counts. */
function isLikely(trial: Trial, isCrsProjected: boolean): boolean {
  const { rank } = trial.locator;
  return (
    rank < RANK.vague ||
    (rank < RANK.unlikely && (isCrsProjected || !isWhole(trial)))
  );
}

function isWhole({ points }: Trial): boolean {
  return points.every((point) => point?.every(Number.isInteger) ?? true);
}

/** `trials` are in the order of their names' certainty. */
function bestOf(trials: Trial[], isCrsProjected: boolean): Trial | undefined {
  const projected = trials.find(isProjected);
  const usable = trials.filter((each) => each.inDegrees > each.projected);
  const [first] = usable;
  if (!first) return projected ?? trials.find(isSure);
  // Beside a projected X and Y, a "Breite" and a "Länge" are a width and a length.
  if (projected && (isCrsProjected || (isSure(projected) && !isSure(first))))
    return projected;
  return usable.reduce((best, each) => (refines(each, best) ? each : best));
}

function isProjected({ projected, inDegrees }: Trial): boolean {
  return projected > inDegrees;
}

function isSure({ locator }: Trial): boolean {
  return locator.rank < RANK.possible;
}

function hasShapes({ points, inDegrees }: Trial): boolean {
  return points.filter(Boolean).length < inDegrees;
}

/** Whether a trial has the places of another, but for more rows or beyond whole degrees. */
function refines(trial: Trial, other: Trial): boolean {
  if (isWhole(other) && !isWhole(trial))
    return agree(
      trial,
      other,
      (a, b) => Math.trunc(Math.abs(a)) === Math.abs(b),
    );
  return trial.inDegrees > other.inDegrees && agree(trial, other);
}

/** Whether two trials give the same point for most of the rows that both can place. */
function agree(
  one: Trial,
  other: Trial,
  isSame = (a: number, b: number): boolean => Math.abs(a - b) < SAME_PLACE,
): boolean {
  const shared = one.points.flatMap((a, row) => {
    const b = other.points[row];
    return a && b ? [isSame(a[0]!, b[0]!) && isSame(a[1]!, b[1]!)] : [];
  });
  return most(shared, Boolean);
}

/** Asks what the choice leaves open: the coordinate system, the order of the axes, or the columns. */
function ask(chosen: Trial, trials: Trial[], { options }: Reading): void {
  const { locator, swapped, inDegrees } = chosen;
  if (isProjected(chosen)) {
    if (options.crs === undefined && !locator.crs)
      options.onQuestion?.({
        topic: 'crs',
        column: locator.names.at(-1),
        answers: [],
        isAssumed: false,
      });
    return;
  }

  const [y, x] = locator.names;
  if (x !== undefined && swapped > inDegrees / 2) {
    const answer = {
      label: `${x}, ${y}`,
      options: { latitude: x, longitude: y },
    };
    options.onQuestion?.({
      topic: 'coordinates',
      answers: [answer],
      isAssumed: false,
    });
    return;
  }
  const rivals = trials.filter(
    (each) =>
      each !== chosen &&
      each.inDegrees > each.projected &&
      !agree(each, chosen) &&
      !refines(chosen, each),
  );
  const others = [
    locator.reversed ?? [],
    rivals.map((each) => each.locator),
  ].flat();
  if (others.length === 0) return;
  options.onQuestion?.({
    topic: 'coordinates',
    answers: [locator, ...others].map(answerOf),
    isAssumed: true,
  });
}

function answerOf({ label, options }: Answer): Answer {
  return { label, options };
}

function noCoordinates(
  grid: Grid,
  pairs: ColumnPairs,
  { options }: Reading,
): Error {
  const rows = sampleRows(grid);
  const answers = pairs
    .unnamed()
    .filter((each) => tryOn(rows, each).swapped === 0)
    .map(answerOf);
  options.onQuestion?.({ topic: 'coordinates', answers, isAssumed: false });
  if (options.geometry)
    return tableError(
      'file',
      `the column ${quoted(options.geometry)} holds no WKT, GeoJSON or pairs of coordinates`,
    );
  const axis =
    options.latitude || pairs.has('latitude') ? 'longitude' : 'latitude';
  const keys = grid.names.slice(0, 12).map(columnKey).join(', ').slice(0, 200);
  return tableError(
    'file',
    `it is not GeoJSON, TopoJSON, GPX or KML, and as a table it has no ${axis} column (columns: ${keys}). Name the coordinates "latitude" and "longitude", or set \`${axis}\``,
  );
}
