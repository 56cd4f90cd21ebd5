// A path can address an item of a spec's list by its position or by its name.
import { isDictionary, type Dictionary } from '../support/objects';

export const POSITION = /^(0|[1-9]\d*)$/;
/** Marks a name that would otherwise be read as a position. */
const NAME_MARK = 'id:';
/** The keys of a GL layer, which a path finds inside an entry's `layer` or `style`. */
export const LAYER_KEY =
  /^(id|type|source(-layer)?|filter|(min|max)zoom|paint|layout|metadata|slot)$/;

/**
 * The key under which a `layers` entry holds its GL layer. Undefined when the
 * entry is itself the layer.
 */
export function wrapperOf(entry: Dictionary): string | undefined {
  return ['layer', 'style'].find((key) => isDictionary(entry[key]));
}

function layerIn(entry: Dictionary): Dictionary {
  const wrapper = wrapperOf(entry);
  return wrapper ? (entry[wrapper] as Dictionary) : entry;
}

/** The name of a list item is its id. A filter or a `colorBy` with no id is named by its column. */
export function nameOf(item: unknown): string | undefined {
  if (!isDictionary(item)) return undefined;
  const name = item['id'] ?? layerIn(item)['id'] ?? item['column'];
  return typeof name === 'string' || typeof name === 'number'
    ? String(name)
    : undefined;
}

/** Maps each item's name to its position. Undefined unless every item has a unique name. */
export function positionsByName(
  list: readonly unknown[],
): Map<string, number> | undefined {
  const positions = new Map(list.map((item, index) => [nameOf(item), index]));
  return positions.size < list.length || positions.has(undefined)
    ? undefined
    : (positions as Map<string, number>);
}

export function segmentFor(name: string): string {
  return /^(\d+$|-$|id:|__proto__$)/.test(name) ? NAME_MARK + name : name;
}

export function nameIn(segment: string): string {
  return segment.startsWith(NAME_MARK)
    ? segment.slice(NAME_MARK.length)
    : segment;
}
