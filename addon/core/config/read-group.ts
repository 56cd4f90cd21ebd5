import { configError, type JaneError } from '../../lib/support/errors';
import {
  isDictionary,
  isList,
  textOf,
  type Dictionary,
} from '../../lib/support/objects';
import { membersOf } from './collection';
import type { Group, Icon, Reject } from './normal-form';
import { readPlacement } from './placement';
import { readFilters } from './read-filters';
import { readColorBy, readJoin } from '../../features/choropleth/read-join';
import { readLayers } from './read-layers';
import { readOwnSource, readSources } from './read-sources';
import { check, NUMBER_FORMAT, numbers } from './rules';
import type { LegendConfig } from './types';

export type GroupConfig = Dictionary & { id: string };

/** Reads a group in any spelling. A wrong part is left out and listed in `problems`. */
export function readGroup(config: GroupConfig): Group {
  const { id } = config;
  const problems: JaneError[] = [];
  const reject: Reject = (path, reason) =>
    void problems.push(configError(path, reason));

  const optional = <T>(
    key: string,
    expected: string,
    isValid: (value: unknown) => unknown,
  ): T | undefined => {
    const value = config[key] ?? undefined;
    return value === undefined || isValid(value)
      ? (value as T | undefined)
      : reject(`${id}.${key}`, `expected ${expected}`);
  };

  const load = optional<Group['load']>('load', 'a function', isFunction);
  const sources = readSources(config['sources'], `${id}.sources`, reject);
  const own = config['type'] ? readOwnSource(id, config, reject) : undefined;
  if (own) sources.set(id, own);

  const layers = readLayers(config['layers'] ?? (load && []), {
    group: config,
    level: readPlacement(config, id, reject),
    defaultSource:
      own ?? (sources.size === 1 ? [...sources.values()][0] : undefined),
    sources,
    reject,
  });
  const legend = readLegend(config, reject);
  // Layers that are yet to be loaded cannot be joined to or coloured.
  const [joinInput, colorInput] = load
    ? []
    : [config['join'], config['colorBy']];
  const join = joinInput
    ? readJoin(joinInput, `${id}.join`, layers, reject)
    : undefined;
  const section = optional<string | string[]>(
    'section',
    'a title, or a list of titles',
    (value) => [value].flat().every(textOf),
  );

  return {
    id,
    title: legend.label ?? id,
    legend,
    meta: isDictionary(config['meta']) ? config['meta'] : undefined,
    visible: optional('visible', 'true or false', isBoolean),
    opacity: optional('opacity', 'a number from 0 to 1', isOpacity) ?? 1,
    isPickOne: config['layerVisibilityType'] === 'singleton',
    section: [section ?? []].flat(),
    extent: optional('extent', '[west, south, east, north]', (box) =>
      numbers(box, 4),
    ),
    viewport: optional('viewport', 'a camera, or { bounds }', isDictionary),
    basemap: optional('basemap', 'the id of a basemap', textOf),
    choice: optional('choice', 'the id of a layer', textOf),
    coloring: optional('coloring', 'the id of a colorBy', textOf),
    join,
    colorBy: readColorBy(
      colorInput ?? [],
      `${id}.colorBy`,
      { join, layers },
      reject,
    ),
    layers,
    sources,
    icons: readIcons(config['icons'], `${id}.icons`, reject),
    filters: readFilters(
      config['filters'] ?? [],
      `${id}.filters`,
      load ? undefined : layers,
      reject,
    ),
    load,
    problems,
  };
}

/** The config as it stands once its `load` has resolved to `loaded`. */
export function withLoaded(
  config: GroupConfig,
  loaded: Dictionary,
): GroupConfig {
  const isGeoJson = ['features', 'geometry', 'geometries'].some(
    (key) => key in loaded,
  );
  const isGeometry =
    'coordinates' in loaded && /^[A-Z]/.test(String(loaded['type']));
  const content =
    isGeoJson || isGeometry ? { type: 'geojson', data: loaded } : loaded;
  return { ...config, ...content, id: config.id, load: undefined };
}

function readLegend(config: GroupConfig, reject: Reject): Group['legend'] {
  const legend: LegendConfig = isDictionary(config['legend'])
    ? config['legend']
    : {};
  const older = isDictionary(config['legendConfig'])
    ? config['legendConfig']
    : {};
  const rules = { format: NUMBER_FORMAT };
  const isSound = check(legend, `${config.id}.legend`, { rules }, reject);
  return {
    ...legend,
    ...(!isSound && { format: undefined }),
    ...(!legend.items && isList(older['items']) && { items: older['items'] }),
    label: textOf(config['title']) ?? textOf(legend.label),
    tooltip: textOf(config['titleTooltip']) ?? textOf(legend.tooltip),
    icon: config['legendIcon'] ?? legend.icon,
    color: textOf(config['legendColor']),
  };
}

function readIcons(input: unknown, path: string, reject: Reject): Icon[] {
  return membersOf(input, path, reject).flatMap(({ id, path, value }) => {
    const options = isDictionary(value) ? value : { url: value };
    const url = textOf(options['url']);
    return url
      ? { ...options, id, path, url }
      : (reject(path, 'expected a URL or { url }') ?? []);
  });
}

export function isOpacity(value: unknown): value is number {
  return typeof value === 'number' && value >= 0 && value <= 1;
}

function isBoolean(value: unknown): boolean {
  return typeof value === 'boolean';
}

function isFunction(value: unknown): boolean {
  return typeof value === 'function';
}
