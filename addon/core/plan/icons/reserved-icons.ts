// An icon named `constructor` goes to the engine under another name, so layers must ask for that.
import { engineName, isReservedName } from '../../../lib/support/names';
import {
  isDictionary,
  isList,
  type Dictionary,
} from '../../../lib/support/objects';
import { IMAGE_PROPERTY } from '../layer-spec';
import type { PlannedLayer } from '../types';

/** Whether the argument at `index` of an operator is one of the values that it may give. */
const GIVES = new Map<unknown, (index: number, last: number) => boolean>([
  ['step', (index) => index % 2 === 0],
  ['match', (index, last) => index === last || (index > 1 && index % 2 === 1)],
  ['case', (index, last) => index === last || index % 2 === 0],
  ['let', (index, last) => index === last],
  ['coalesce', () => true],
  ['image', (index) => index === 1],
]);

/** The layer with each image in it called by its name in the engine. */
export function withEngineNames(
  layer: PlannedLayer,
  iconIds: string[],
): PlannedLayer {
  const reserved = iconIds.filter(isReservedName);
  const spec = { ...layer.spec };
  for (const part of ['layout', 'paint'] as const) {
    const entries = Object.entries(spec[part] ?? {});
    if (!entries.some(([name]) => IMAGE_PROPERTY.test(name))) continue;
    spec[part] = Object.fromEntries(
      entries.map(([name, value]) => [
        name,
        IMAGE_PROPERTY.test(name) ? renamed(expanded(value), reserved) : value,
      ]),
    );
  }
  return spec.type === 'custom' ? layer : { ...layer, spec };
}

/** The older ways to read a name from a feature, as expressions. */
function expanded(value: unknown): unknown {
  if (isDictionary(value) && value['type'] === 'identity')
    return ['coalesce', ['get', value['property']], value['default'] ?? ''];
  const parts = typeof value === 'string' ? value.split(/\{([^{}]+)\}/) : [];
  if (parts.length < 2) return value;
  return [
    'concat',
    ...parts.map((part, at) => (at % 2 ? ['get', part] : part)),
  ];
}

function renamed(value: unknown, reserved: string[]): unknown {
  if (typeof value === 'string') return engineName(value);
  if (isDictionary(value)) return renamedStops(value);
  if (!isList(value)) return value;

  const gives = GIVES.get(value[0]);
  if (gives) {
    return value.map((part, index) =>
      index > 0 && gives(index, value.length - 1)
        ? renamed(part, reserved)
        : part,
    );
  }
  // Not `match`, which trips over these very labels.
  const cases = reserved.flatMap((name) => [
    ['==', ['to-string', value], name],
    engineName(name),
  ]);
  return ['case', ...cases, value];
}

function renamedStops(legacy: Dictionary): Dictionary {
  const { stops, default: fallback } = legacy;
  if (!isList(stops)) return legacy;
  return {
    ...legacy,
    stops: (stops as [unknown, string][]).map(([at, name]) => [
      at,
      engineName(name),
    ]),
    ...(typeof fallback === 'string' && { default: engineName(fallback) }),
  };
}
