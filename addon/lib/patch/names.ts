// How a path names the items of a spec's lists.
import { isDictionary, type Dictionary } from '../support/objects';

export const POSITION = /^(0|[1-9]\d*)$/;
/** Marks a name that would otherwise be read as a position. */
const NAME_MARK = 'id:';
/** The keys of a GL layer, which a path finds inside an entry's `layer` or `style`. */
export const LAYER_KEY =
  /^(id|type|source(-layer)?|filter|(min|max)zoom|paint|layout|metadata|slot)$/;

/** The key under which a `layers` entry holds its GL layer, unless it is one itself. */
export function wrapperOf(entry: Dictionary): string | undefined {
  return ['layer', 'style'].find((key) => isDictionary(entry[key]));
}

function layerIn(entry: Dictionary): Dictionary {
  const wrapper = wrapperOf(entry);
  return wrapper ? (entry[wrapper] as Dictionary) : entry;
}

/** Filters and colourings go by their column. */
export function nameOf(item: unknown): string | undefined {
  if (!isDictionary(item)) return undefined;
  const name = item['id'] ?? layerIn(item)['id'] ?? item['column'];
  return typeof name === 'string' || typeof name === 'number'
    ? String(name)
    : undefined;
}

/** Each item's position by its name, if all have names and no two the same. */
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
