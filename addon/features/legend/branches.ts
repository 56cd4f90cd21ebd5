// This file flattens a paint value into branches: each output that it can have,
// with the tests that lead to it.
import type { Scalar } from '../../lib/filters/types';
import { isScalar } from '../../lib/filters/values';
import { isDictionary, isEqual, isList } from '../../lib/support/objects';
import { blend, progress } from './blend';
import { atRest, presenceOf, testOf } from './conditions';
import {
  fromLegacy,
  inline,
  inputOf,
  operatorOf,
  pairsOf,
  standInOf,
  type Pair,
} from './expressions';
import { after, remainder } from './ranges';
import type { Branch, Test } from './types';

type Parts = readonly unknown[];

export function branchesOf(
  property: string,
  value: unknown,
  zoom: number,
): Branch[] {
  const blends = !/-(image|pattern|dasharray)$/.test(property);
  const expression = isDictionary(value) ? fromLegacy(value, blends) : value;
  const branches = read(inline(expression), zoom);
  return branches.length > 0 ? branches : constant(undefined);
}

function constant(output: unknown): Branch[] {
  return [{ tests: [], output }];
}

function under(test: Test, value: unknown, zoom: number): Branch[] {
  return read(value, zoom).map(({ tests, output }) => ({
    tests: [test, ...tests],
    output,
  }));
}

function read(value: unknown, zoom: number): Branch[] {
  const operator = operatorOf(value);
  if (!isList(value) || !operator) return constant(value);
  const parts = value.slice(1);
  switch (operator) {
    case 'literal':
      return constant(parts[0]);
    case 'rgb':
    case 'rgba':
      return constant(
        parts.some(isList) ? undefined : `${operator}(${parts.join(', ')})`,
      );
    case 'coalesce':
    case 'to-color':
    case 'to-number':
    case 'number':
    case 'string':
    case 'image': {
      // Only the first usable input is read. If the data holds the output
      // itself, the fallback describes no class.
      const first = parts.find((part) => atRest(part) !== null);
      return read(first, zoom);
    }
    case '*':
    case '+':
      return parts
        .map((part) => read(part, zoom))
        .reduce(
          (a, b) =>
            zip(a, b, (x, y) =>
              typeof x !== 'number' || typeof y !== 'number'
                ? undefined
                : operator === '*'
                  ? x * y
                  : x + y,
            ),
          constant(operator === '*' ? 1 : 0),
        );
    case 'step':
      return readStep(parts, zoom);
    case 'interpolate':
    case 'interpolate-hcl':
    case 'interpolate-lab':
      return readCurve(parts, zoom);
    case 'match':
      return readMatch(parts, zoom);
    case 'case':
      return readCase(parts, zoom);
    default:
      return constant(undefined);
  }
}

/** Combines outputs where one side is constant or both have the same classes. */
function zip(
  a: Branch[],
  b: Branch[],
  combine: (x: unknown, y: unknown) => unknown,
): Branch[] {
  const twin = (side: Branch[], tests: Test[]): unknown =>
    side.find(
      (other) => other.tests.length === 0 || isEqual(other.tests, tests),
    )?.output;
  return (b[0]?.tests.length && !a[0]?.tests.length ? b : a).map(
    ({ tests }) => ({
      tests,
      output: combine(twin(a, tests), twin(b, tests)),
    }),
  );
}

/**
 * The input's value if that is the same for all features, as the zoom and idle
 * hover state are. Otherwise undefined.
 */
function fixedValue(input: unknown, zoom: number): unknown {
  return operatorOf(input) === 'zoom' ? zoom : atRest(input);
}

function numbered(parts: Parts): [number, unknown][] {
  return pairsOf(parts).filter(
    (pair): pair is [number, unknown] => typeof pair[0] === 'number',
  );
}

function noData(
  input: unknown,
  zoom: number,
  expressionAt: (value: unknown) => unknown,
): Branch[] {
  const standIn = standInOf(input);
  if (standIn === undefined) return [];
  return under(
    { is: 'no-data', input: inputOf(input) },
    expressionAt(standIn),
    zoom,
  );
}

function readStep([source, ...rest]: Parts, zoom: number): Branch[] {
  const steps = numbered([-Infinity, ...rest]);
  const at = (x: unknown): unknown =>
    steps.filter(([start]) => start <= Number(x)).at(-1)?.[1];
  const fixed = fixedValue(source, zoom);
  if (fixed !== undefined) return read(at(fixed), zoom);
  if (steps.length <= 1) return read(rest[0], zoom);

  const input = inputOf(source);
  const classes = steps.flatMap(([start, output], index) => {
    const end = steps[index + 1]?.[0];
    const from = index > 0 ? { value: start, isIncluded: true } : undefined;
    const to =
      end === undefined ? undefined : { value: end, isIncluded: false };
    return under({ is: 'range', input, from, to }, output, zoom);
  });
  return [...classes, ...noData(source, zoom, at)];
}

function readCurve([kind, source, ...rest]: Parts, zoom: number): Branch[] {
  const stops = numbered(rest);
  const base =
    operatorOf(kind) === 'exponential' ? Number((kind as Parts)[1]) : 1;
  const fixed = fixedValue(source, zoom);
  if (fixed === undefined && stops.length > 1) {
    const input = inputOf(source);
    return [
      ...stops.flatMap(([at, output]) =>
        under({ is: 'stop', input, at, base }, output, zoom),
      ),
      ...noData(source, zoom, (x) => ['interpolate', kind, x, ...rest]),
    ];
  }

  const x = Number(fixed);
  const low = stops.filter(([at]) => at <= x).at(-1);
  const high = stops.find(([at]) => at > x);
  if (!low || !high) return read((low ?? high ?? stops[0])?.[1], zoom);
  const share = progress(x, low[0], high[0], base);
  return zip(read(low[1], zoom), read(high[1], zoom), (a, b) =>
    blend(a, b ?? a, share),
  );
}

function readMatch([source, ...rest]: Parts, zoom: number): Branch[] {
  const cases = pairsOf(rest.slice(0, -1)).map(
    ([labels, output]) => [[labels].flat().filter(isScalar), output] as const,
  );
  const at = (x: unknown): unknown =>
    cases.find(([labels]) => labels.includes(x as Scalar))?.[1] ?? rest.at(-1);
  const fixed = fixedValue(source, zoom);
  if (fixed !== undefined) return read(at(fixed), zoom);

  const input = inputOf(source);
  // `colorBy` writes its categories this way, with no data as the fallback.
  const fallback: Test =
    operatorOf(source) === 'to-string'
      ? { is: 'no-data', input, isRest: true }
      : { is: 'other', input };
  return [
    ...cases.flatMap(([values, output]) =>
      under({ is: 'values', input, values }, output, zoom),
    ),
    ...(rest.at(-1) === undefined ? [] : under(fallback, rest.at(-1), zoom)),
    ...(fallback.is === 'other' ? noData(source, zoom, at) : []),
  ];
}

function readCase(parts: Parts, zoom: number, earlier: Test[] = []): Branch[] {
  const previous = earlier.at(-1);
  if (parts.length < 3) {
    if (!previous) return read(parts[0], zoom);
    const inner = read(parts[0], zoom);
    return inner[0]?.tests.length
      ? inner
      : under(remainder(earlier), parts[0], zoom);
  }

  const [condition, output] = parts as Pair;
  const rest = parts.slice(2);
  const settled = atRest(condition);
  if (settled !== undefined)
    return readCase(settled ? [output] : rest, zoom, earlier);

  const presence = presenceOf(condition);
  if (presence) {
    const missing: Test = { is: 'no-data', input: presence.input };
    if (!presence.isPresent)
      return [
        ...readCase(rest, zoom, earlier),
        ...under(missing, output, zoom),
      ];
    if (rest.length === 1 && !previous)
      return [...read(output, zoom), ...under(missing, rest[0], zoom)];
  }
  const test = after(previous, testOf(condition));
  return [
    ...under(test, output, zoom),
    ...readCase(rest, zoom, [...earlier, test]),
  ];
}
