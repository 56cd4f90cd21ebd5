import { isDictionary, isList, textOf } from '../../lib/support/objects';
import type { Group, GroupConfig, Outline, Reject } from './normal-form';
import { check, NUMBER_FORMAT, numbers } from './rules';
import type { LegendConfig } from './types';

/** Reads the keys that describe a group as a whole. It looks at no source, layer or filter. */
export function readOutline(config: GroupConfig, reject: Reject): Outline {
  const optional = optionalKeysOf(config, reject);
  const legend = readLegend(config, reject);
  const section = optional<string | string[]>(
    'section',
    'a title, or a list of titles',
    (value) => (isList(value) ? value.every(textOf) : textOf(value)),
  );

  return {
    id: config.id,
    title: legend.label ?? config.id,
    legend,
    meta: isDictionary(config['meta']) ? config['meta'] : undefined,
    visible: optional('visible', 'true or false', isBoolean),
    opacity: optional('opacity', 'a number from 0 to 1', isOpacity) ?? 1,
    isPickOne: config['layerVisibilityType'] === 'singleton',
    section: isList(section) ? [...section] : section ? [section] : [],
    extent: optional('extent', '[west, south, east, north]', (box) =>
      numbers(box, 4),
    ),
    viewport: optional('viewport', 'a camera, or { bounds }', isDictionary),
    basemap: optional('basemap', 'the id of a basemap', textOf),
    choice: optional('choice', 'the id of a layer', textOf),
  };
}

export function loaderOf(config: GroupConfig, reject: Reject): Group['load'] {
  return optionalKeysOf(config, reject)('load', 'a function', isFunction);
}

/** Gives a function that reads one key, and rejects a value that is not valid. */
export function optionalKeysOf(config: GroupConfig, reject: Reject) {
  return <Value>(
    key: string,
    expected: string,
    isValid: (value: unknown) => unknown,
  ): Value | undefined => {
    const value = config[key] ?? undefined;
    return value === undefined || isValid(value)
      ? (value as Value | undefined)
      : reject(`${config.id}.${key}`, `expected ${expected}`);
  };
}

function readLegend(config: GroupConfig, reject: Reject): Outline['legend'] {
  const legend: LegendConfig = isDictionary(config['legend'])
    ? config['legend']
    : {};
  const older = isDictionary(config['legendConfig'])
    ? config['legendConfig']
    : {};
  const rules = { format: NUMBER_FORMAT };
  const isSound =
    !('format' in legend) ||
    check(legend, `${config.id}.legend`, { rules }, reject);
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

export function isOpacity(value: unknown): value is number {
  return typeof value === 'number' && value >= 0 && value <= 1;
}

function isBoolean(value: unknown): boolean {
  return typeof value === 'boolean';
}

function isFunction(value: unknown): boolean {
  return typeof value === 'function';
}
