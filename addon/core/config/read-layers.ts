import {
  isDictionary,
  isList,
  omit,
  textOf,
  withoutNulls,
  type Dictionary,
} from '../../lib/support/objects';
import type { Layer, LayerSpec, Reject, Source } from './normal-form';
import { readPlacement } from './placement';
import type { Level } from './levels';
import { INTERACTION_KEYS, readInteraction } from './read-interaction';
import { readSource } from './read-sources';
import type { Readers } from './readers';

const ENTRY_KEYS = ['before', 'placement', 'displayName', ...INTERACTION_KEYS];
const SOURCELESS_TYPES = ['background', 'sky', 'slot', 'custom'];

interface Context {
  group: Dictionary & { id: string };
  /** The group's own `placement`. */
  level: Level | undefined;
  /** The source of a layer that names none. */
  defaultSource: Source | undefined;
  /** The group's sources. One written inside a layer is added here. */
  sources: Map<string, Source>;
  readers: Readers;
  reject: Reject;
}

export function readLayers(input: unknown, context: Context): Layer[] {
  const path = `${context.group.id}.layers`;
  if (!isList(input)) return context.reject(path, 'expected a list') ?? [];

  const copies = new Map<string, number>();
  return input.flatMap((entry, index) => {
    const layer = readLayer(entry, `${path}[${index}]`, context);
    if (!layer) return [];
    const copy = (copies.get(layer.id) ?? 0) + 1;
    copies.set(layer.id, copy);
    return copy === 1 ? layer : { ...layer, key: `${layer.id}~${copy}` };
  });
}

/** The GL layer of an entry, which may be the entry itself. */
export function writtenLayer(entry: Dictionary): unknown {
  return entry['layer'] ?? entry['style'] ?? entry;
}

function readLayer(
  entry: unknown,
  path: string,
  context: Context,
): Layer | undefined {
  const { reject } = context;
  if (!isDictionary(entry)) return reject(path, 'expected a layer object');
  const written = writtenLayer(entry);
  if (!isDictionary(written)) return reject(path, 'expected a layer object');

  const id = textOf(written['id']);
  const type = textOf(written['type']);
  if (!id) return reject(`${path}.id`, 'missing');
  if (!type) return reject(`${path}.type`, `missing on layer "${id}"`);
  for (const key of ['paint', 'layout']) {
    if (!isDictionary(written[key] ?? {})) {
      return reject(`${path}.${key}`, 'expected an object');
    }
  }

  // A custom layer is a live object, and keeps its prototype.
  const spec =
    type === 'custom' ? written : withoutNulls(omit(written, ENTRY_KEYS));
  let sourceId: string | undefined;
  if (!SOURCELESS_TYPES.includes(type)) {
    sourceId = bindSource(spec, id, `${path}.source`, context);
    if (!sourceId) return undefined;
  }

  return {
    id,
    key: id,
    path,
    displayName: textOf(entry['displayName']),
    interaction: readInteraction(entry, context.group),
    spec: spec as LayerSpec,
    sourceId,
    before:
      textOf(entry['before']) ??
      textOf(written['before']) ??
      textOf(context.group['before']),
    level:
      readPlacement('placement' in entry ? entry : written, path, reject) ??
      context.level ??
      (type === 'symbol' ? 'symbols' : 'under-labels'),
  };
}

/** Finds the layer's source, and fills in a source-layer that goes without saying. */
function bindSource(
  spec: Dictionary,
  layerId: string,
  path: string,
  { defaultSource, sources, readers, reject }: Context,
): string | undefined {
  const written = spec['source'];
  if (isDictionary(written)) {
    const id = textOf(written['id']) ?? layerId;
    const inline = readSource({ id, path, value: written }, readers, reject);
    if (inline) sources.set(id, inline);
    return inline?.id;
  }

  const id = textOf(written) ?? defaultSource?.id;
  if (!id) return reject(path, 'missing, and the group has no single source');

  const queries = sources.get(id)?.spec['source-layers'];
  if (isList(queries) && queries.length === 1) {
    spec['source-layer'] ??= (queries[0] as Dictionary)['id'];
  }
  return id;
}
