import { wrapperOf } from '../../lib/patch/names';
import {
  changedKeys,
  isDictionary,
  isList,
  omit,
  ownValue,
  type Dictionary,
} from '../../lib/support/objects';
import { readGroup, type GroupConfig } from '../config/read-group';
import type { GroupModel } from '../state/group-model';
import type { Piece } from '../state/piece';
import { startsVisible } from '../state/sublayers';
import { listCodec, readTexts } from '../url/filter-codecs';
import type { ParamName } from '../url/types';

/** Which of a group's layers show. A spec also keeps their paint, which a link does not. */
export const layers: Piece<GroupModel> = {
  key: 'layers',
  expectedParams: ({ id }) => [nameFor(id as string)],
  params: (group) => [
    {
      ...nameFor(group.id),
      history: 'push',
      text: () => listCodec.format(differences(group)),
      isDefault: () => differences(group).length === 0,
      apply: (text = '') => group.change({ layers: parse(group, text) }),
    },
  ],
  spec: {
    describe: (group) => ({
      layers: currentLayers(group, group.fullConfig['layers']),
    }),
    impose,
  },
};

function nameFor(id: string): ParamName {
  return {
    name: `${id}-layers`,
    label: `the sub-layers of layer group "${id}"`,
  };
}

/** The keys of the layers that differ from the config. A `-` marks a hidden one. */
function differences(group: GroupModel): string[] {
  return Object.entries(group.changes.layers ?? {})
    .filter(([key, visible]) => {
      const layer = group.definition.layers.find((each) => each.key === key);
      return layer ? visible !== startsVisible(layer) : group.definition.load;
    })
    .map(([key, visible]) => (visible ? key : `-${key}`))
    .sort();
}

function parse(
  group: GroupModel,
  text: string,
): Record<string, boolean> | undefined {
  const entries = readTexts(text).map((name): [string, boolean] =>
    name.startsWith('-') &&
    !group.definition.layers.some(({ key }) => key === name)
      ? [name.slice(1), false]
      : [name, true],
  );
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** Drops a person's changes to whatever the new config changes too. */
function impose(
  group: GroupModel,
  before: Dictionary,
  after: Dictionary,
): void {
  if (!(group.changes.paint ?? group.changes.layers)) return;
  const now = readGroup(after as GroupConfig, group.builtIns);
  for (const layer of readGroup(before as GroupConfig, group.builtIns).layers) {
    const next = now.layers.find(({ key }) => key === layer.key);
    const { paint, layers } = group.changes;
    const overrides = paint?.get(layer.id);
    if (overrides) {
      const repainted = changedKeys(layer.spec.paint, next?.spec.paint);
      const kept = omit(overrides, repainted);
      group.change({ paint: new Map(paint).set(layer.id, kept) });
    }
    if (layers && startsVisible(layer) !== (next && startsVisible(next)))
      group.change({ layers: omit(layers, [layer.key]) as typeof layers });
  }
}

function currentLayers(group: GroupModel, entries: unknown): unknown {
  const { changes, definition } = group;
  if (!isList(entries) || !(changes.paint ?? changes.layers)) return entries;
  return entries.map((entry, index) => {
    const path = `${group.id}.layers[${index}]`;
    const layer = definition.layers.find((each) => each.path === path);
    if (!layer || !isDictionary(entry)) return entry;
    const paint = changes.paint?.get(layer.id);
    const isVisible =
      ownValue(changes.layers, layer.key) ?? startsVisible(layer);
    const visibility = isVisible ? 'visible' : 'none';
    const edits = {
      ...(paint && { paint: { ...layer.spec.paint, ...paint } }),
      ...(isVisible !== startsVisible(layer) && {
        layout: { ...layer.spec.layout, visibility },
      }),
    };
    if (!edits.paint && !edits.layout) return entry;
    const wrapper = wrapperOf(entry);
    return wrapper
      ? { ...entry, [wrapper]: { ...(entry[wrapper] as object), ...edits } }
      : withPrototypeOf(entry, edits);
  });
}

/** A custom layer may be an instance of a class. */
function withPrototypeOf(entry: Dictionary, edits: object): object {
  const prototype = Object.getPrototypeOf(entry) as object;
  return Object.assign(Object.create(prototype) as object, entry, edits);
}
