// The params of link format 1 that belong to a group, before any prefix.
import { paramNameOf } from '../config/read-filters';
import { msOf } from '../../lib/filters/days';
import type { FilterValue, Range } from '../../lib/filters/types';
import { isExclusion, readValue } from '../../lib/filters/values';
import type { FilterModel } from '../state/filter-model';
import type { GroupModel } from '../state/group-model';
import { startsVisible } from '../state/sublayers';
import { booleanCodec, opacityCodec, type Codec } from './codecs';
import { listCodec, rangeCodec, valuesCodec } from './filter-codecs';
import type { Param } from './types';
import { readTexts } from './view-params';

/** By the suffix of their name. */
const ASPECTS = {
  '': 'visibility',
  opacity: 'opacity',
  layers: 'sub-layers',
  color: 'colouring',
};

export const GROUP_SUFFIXES = Object.keys(ASPECTS) as (keyof typeof ASPECTS)[];

export function ofGroup(
  id: string,
  suffix: keyof typeof ASPECTS,
): Pick<Param, 'name' | 'owner' | 'part' | 'group'> {
  return {
    name: suffix ? `${id}-${suffix}` : id,
    owner: `the ${ASPECTS[suffix]} of layer group "${id}"`,
    part: suffix || 'visibility',
    group: id,
  };
}

/** `visibleSet` gives the ids in an older link's `layer-groups`, if it has that. */
export function groupParams(
  group: GroupModel,
  visibleSet: () => ReadonlySet<unknown> | undefined,
): Param[] {
  return [
    visibilityParam(group, visibleSet),
    opacityParam(group),
    sublayersParam(group),
    ...(group.colorings.length > 1 ? [coloringParam(group)] : []),
    ...group.filters.flatMap((filter) => filterParam(group.id, filter) ?? []),
  ];
}

/** For a pick-one group, the chosen layer's id stands for `true`. */
function visibilityParam(
  group: GroupModel,
  visibleSet: () => ReadonlySet<unknown> | undefined,
): Param {
  return {
    ...ofGroup(group.id, ''),
    history: 'push',
    text: () => (group.visible && group.choice) || String(group.visible),
    isDefault: () =>
      group.visible === group.defaultVisible &&
      (!group.visible || group.choice === group.defaultChoice),
    apply(text = '') {
      const flag = booleanCodec.parse(text);
      // A layer may be called "1"; but "false" always hides.
      const isChoice =
        flag === undefined
          ? text !== '' && group.canChoose(text)
          : text !== 'false' && group.choices.some(({ id }) => id === text);
      const visible = isChoice || (flag ?? visibleSet()?.has(group.id));
      const kept = flag === false ? group.changes.choice : undefined;
      group.change({ visible, choice: isChoice ? text : kept });
    },
  };
}

function opacityParam(group: GroupModel): Param {
  const text = (): string => opacityCodec.format(group.opacity);
  return {
    ...ofGroup(group.id, 'opacity'),
    history: 'replace',
    text,
    isDefault: () => text() === opacityCodec.format(group.outline.opacity),
    apply: (text = '') => group.change({ opacity: opacityCodec.parse(text) }),
  };
}

function filterParam(groupId: string, filter: FilterModel): Param | undefined {
  const name = paramNameOf(groupId, filter.definition);
  if (!name) return undefined;
  const isList = filter.type === 'multi-select';
  const codec = (isList ? valuesCodec : rangeCodec) as Codec<FilterValue>;

  return {
    name,
    part: 'filters',
    group: groupId,
    subject: filter,
    owner: `the ${filter.type} filter on "${filter.column}" of layer group "${groupId}"`,
    history: isList ? 'push' : 'replace',
    text: () => codec.format(filter.shortest),
    isDefault: () => filter.isDefault,
    list: () => asList(filter.value),
    apply(text) {
      const parsed = text === undefined ? undefined : codec.parse(text);
      filter.choose(readValue(parsed, filter.definition));
    },
  };
}

/** A range as `[ms, ms]`, for a controller that declares an array. */
function asList(value: FilterValue): unknown[] | undefined {
  if (!value || Array.isArray(value))
    return (value as unknown[] | null) ?? undefined;
  if (isExclusion(value)) return [value];
  const { from, to } = value as Range;
  return [from, to].map((end) =>
    typeof end === 'string' ? msOf(end) : (end ?? null),
  );
}

/** Only the layers that differ from the config; `-` marks a hidden one. */
function sublayersParam(group: GroupModel): Param {
  const differences = (): string[] =>
    Object.entries(group.changes.layers ?? {})
      .filter(([key, visible]) => {
        const layer = group.definition.layers.find((each) => each.key === key);
        return layer ? visible !== startsVisible(layer) : group.definition.load;
      })
      .map(([key, visible]) => (visible ? key : `-${key}`))
      .sort();
  return {
    ...ofGroup(group.id, 'layers'),
    history: 'push',
    text: () => listCodec.format(differences()),
    isDefault: () => differences().length === 0,
    apply(text = '') {
      const isKey = (name: string): boolean =>
        group.definition.layers.some(({ key }) => key === name);
      const entries = readTexts(text).map((name) =>
        name.startsWith('-') && !isKey(name)
          ? [name.slice(1), false]
          : [name, true],
      );
      group.change({
        layers:
          entries.length > 0
            ? (Object.fromEntries(entries) as Record<string, boolean>)
            : undefined,
      });
    },
  };
}

function coloringParam(group: GroupModel): Param {
  return {
    ...ofGroup(group.id, 'color'),
    history: 'push',
    text: () => group.coloring,
    isDefault: () => group.coloring === group.defaultColorBy?.id,
    apply: (colorBy) => group.change({ colorBy }),
  };
}
