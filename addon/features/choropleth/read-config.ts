import { isScalar } from '../../lib/filters/values';
import { rowsMistake } from '../../lib/joins/cells';
import type {
  ColorBy,
  ColorByConfig,
  Join,
  JoinConfig,
} from '../../lib/joins/types';
import { unknownName } from '../../lib/support/errors';
import {
  isDictionary,
  isList,
  textOf,
  type Dictionary,
} from '../../lib/support/objects';
import type { Rule } from '../../lib/support/rule';
import type { Layer, Reject } from '../../core/config/normal-form';
import { optionalKeysOf } from '../../core/config/read-outline';
import type { GroupReader } from '../../core/config/readers';
import {
  check,
  COLUMN,
  LAYER_IDS,
  NUMBER_FORMAT,
  oneOf,
} from '../../core/config/rules';

const JOIN_RULES: Record<string, Rule> = {
  key: COLUMN,
  value: [
    'a column, or a list of columns',
    (value) => [value].flat().every(textOf),
  ],
  featureKey: ['the name of a property', textOf],
  data: ['a list of rows', isList],
  url: ['a URL', textOf],
  decimal: oneOf('.', ','),
  sheet: ['a name or a number', (value) => textOf(value) ?? Number(value) > 0],
  maxBytes: ['a number above 0', (value) => Number(value) > 0],
};

const COLOR_RULES: Record<string, Rule> = {
  column: COLUMN,
  method: oneOf(
    'thresholds',
    'categories',
    'quantiles',
    'equal-intervals',
    'natural-breaks',
  ),
  thresholds: [
    'a list of rising numbers',
    (value) =>
      isList(value) &&
      value.every(
        (n, index) =>
          Number.isFinite(n) &&
          Number(n) > Number(value[index - 1] ?? -Infinity),
      ),
  ],
  categories: [
    'a list of values, or a colour for each',
    (value) => (isList(value) ? value.every(isScalar) : isDictionary(value)),
  ],
  classes: [
    'a whole number from 2 to 20',
    (n) => Number.isInteger(n) && Number(n) >= 2 && Number(n) <= 20,
  ],
  palette: [
    'a name, or a list of colours',
    (value) => [value].flat().every(textOf),
  ],
  layers: LAYER_IDS,
  format: NUMBER_FORMAT,
};

export const choroplethReader: GroupReader = {
  keys: ['join', 'colorBy'],

  read(config, { id, layers, load }, reject) {
    // Layers that are yet to be loaded cannot be joined to or coloured.
    const given: Dictionary = load ? {} : config;
    const join = given['join']
      ? readJoin(given['join'], `${id}.join`, layers, reject)
      : undefined;
    return {
      join,
      defaultColorById: optionalKeysOf(config, reject)<string>(
        'coloring',
        'the id of a colorBy',
        textOf,
      ),
      colorBy: readColorBy(
        given['colorBy'] ?? [],
        `${id}.colorBy`,
        { join, layers },
        reject,
      ),
    };
  },

  check({ id, join }, reject) {
    const mistake = join?.data && rowsMistake(join.data, join);
    if (mistake) reject(`${id}.join.data`, mistake);
  },
};

function readJoin(
  input: unknown,
  path: string,
  layers: Layer[],
  reject: Reject,
): Join | undefined {
  const given = check(
    input,
    path,
    { rules: JOIN_RULES, required: ['key', 'value'] },
    reject,
  );
  if (!given) return undefined;
  const { value, ...join } = given as unknown as JoinConfig;
  if (join.data && join.url)
    return reject(path, 'expected data or url, not both');

  const used = [...new Set(layers.flatMap(({ sourceId }) => sourceId ?? []))];
  if (join.source && !used.includes(join.source)) {
    return reject(`${path}.source`, unknownName('source', join.source, used));
  }
  return { ...join, source: join.source ?? used[0], columns: [value].flat() };
}

function readColorBy(
  input: unknown,
  path: string,
  { join, layers }: { join: Join | undefined; layers: Layer[] },
  reject: Reject,
): ColorBy[] {
  const ids = new Set<string>();
  return [input].flat().flatMap((item, index) => {
    const at = isList(input) ? `${path}[${index}]` : path;
    const given: ColorByConfig | undefined = check(
      item,
      at,
      { rules: COLOR_RULES },
      reject,
    );
    if (!given) return [];

    const column = given.column ?? join?.columns[0];
    if (!column)
      return reject(`${at}.column`, 'missing, and the group has no join') ?? [];
    const implied = given.thresholds
      ? 'thresholds'
      : given.categories
        ? 'categories'
        : 'quantiles';
    const { method = implied, id = column } = given;
    if (method === 'thresholds' && !given.thresholds)
      return reject(`${at}.thresholds`, 'missing') ?? [];
    if (ids.has(id))
      return reject(`${at}.id`, `"${id}" is taken; give each an id`) ?? [];
    ids.add(id);

    const known = layers.map((layer) => layer.id);
    const unknown = given.layers?.find((name) => !known.includes(name));
    if (unknown)
      return reject(`${at}.layers`, unknownName('layer', unknown, known)) ?? [];

    const isJoined = join?.columns.includes(column) ?? false;
    const colored =
      given.layers ??
      mainLayers(
        layers.filter(({ sourceId }) => !isJoined || sourceId === join?.source),
      );
    return {
      ...given,
      id,
      column,
      method,
      isJoined,
      layers: colored,
      path: at,
    };
  });
}

/** Outlines and labels keep their own colour. */
function mainLayers(layers: Layer[]): string[] {
  const areas = layers.filter(({ spec }) => /^(fill|circle)/.test(spec.type));
  const main =
    areas.length > 0
      ? areas
      : layers.filter(({ spec }) => spec.type === 'line');
  return main.map(({ id }) => id);
}
