// The params of link format 1, before any prefix.
import { paramNameOf } from '../config/read-filters';
import { msOf } from '../filters/days';
import type { FilterValue, Range } from '../filters/types';
import { readValue } from '../filters/values';
import type { FilterModel } from '../state/filter-model';
import type { GroupModel } from '../state/group-model';
import type { MapModel } from '../state/map-model';
import { booleanCodec, cameraCodec, opacityCodec, type Codec } from './codecs';
import { listCodec, rangeCodec } from './filter-codecs';
import type { Param } from './types';

export const CAMERA = 'map';
export const BASEMAP = 'basemap';
export const VISIBLE_SET = 'layer-groups';

/** `visibleSet` gives the ids in an older link's `layer-groups`, if it has that. */
export function groupParams(
  group: GroupModel,
  visibleSet: () => ReadonlySet<unknown> | undefined,
): Param[] {
  return [
    visibilityParam(group, visibleSet),
    opacityParam(group),
    ...group.filters.flatMap((filter) => filterParam(group.id, filter) ?? []),
  ];
}

/** For a pick-one group, the chosen layer's id stands for `true`. */
function visibilityParam(
  group: GroupModel,
  visibleSet: () => ReadonlySet<unknown> | undefined,
): Param {
  return {
    name: group.id,
    owner: `the visibility of layer group "${group.id}"`,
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
    name: `${group.id}-opacity`,
    owner: `the opacity of layer group "${group.id}"`,
    history: 'replace',
    text,
    isDefault: () => text() === opacityCodec.format(group.definition.opacity),
    apply: (text = '') => group.change({ opacity: opacityCodec.parse(text) }),
  };
}

function filterParam(groupId: string, filter: FilterModel): Param | undefined {
  const name = paramNameOf(groupId, filter.definition);
  if (!name) return undefined;
  const isList = filter.type === 'multi-select';
  const codec = (isList ? listCodec : rangeCodec) as Codec<FilterValue>;

  return {
    name,
    subject: filter,
    owner: `the ${filter.type} filter on "${filter.column}" of layer group "${groupId}"`,
    history: isList ? 'push' : 'replace',
    text: () => codec.format(filter.value),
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
  const { from, to } = value as Range;
  return [from, to].map((end) =>
    typeof end === 'string' ? msOf(end) : (end ?? null),
  );
}

export function basemapParam({ basemapModel }: MapModel): Param {
  return {
    name: BASEMAP,
    owner: 'the basemap',
    history: 'push',
    text: () => basemapModel.current?.id,
    isDefault: () => basemapModel.current === basemapModel.default,
    apply: (text) => basemapModel.choose(basemapModel.find(text)?.id),
  };
}

/** `fragment` gives the part of the URL where an engine writes its camera. */
export function cameraParam(
  { cameraModel }: MapModel,
  fragment: () => string,
): Param {
  const text = (): string => cameraCodec.format(cameraModel.current);
  return {
    name: CAMERA,
    owner: 'the camera',
    history: 'replace',
    text,
    isDefault: () => text() === cameraCodec.format(cameraModel.home),
    apply(linked = '') {
      const camera = cameraCodec.parse(linked) ?? cameraCodec.parse(fragment());
      // The URL is rounded; the same text is no reason to nudge the map.
      const isThere = camera && cameraCodec.format(camera) === text();
      if (!isThere || !cameraModel.hasMoved) cameraModel.move(camera);
    },
  };
}
