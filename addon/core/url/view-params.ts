// The params of link format 1 that belong to the whole map, before any prefix.
import type { MapModel } from '../state/map-model';
import { cameraCodec } from './codecs';
import { listCodec } from './filter-codecs';
import type { Param } from './types';

export const CAMERA = 'map';
const BASEMAP = 'basemap';
const ORDER = 'order';
const SELECTED = 'selected';
export const VISIBLE_SET = 'layer-groups';

/** Each with what claims it, in words. */
export const VIEW_PARAMS: Readonly<Record<string, string>> = {
  [CAMERA]: 'the camera',
  [BASEMAP]: 'the basemap',
  [ORDER]: 'the draw order',
  [SELECTED]: 'the selected feature',
  [VISIBLE_SET]: 'the list of visible groups',
};

/** Only on a map with `<Draw>`. */
export const DRAWING = { name: 'drawing', owner: 'the drawing' };

export function named(name: string): Pick<Param, 'name' | 'owner'> {
  return { name, owner: VIEW_PARAMS[name]! };
}

/** `fragment` gives the part of the URL where an engine writes its camera. */
export function cameraParam(
  { cameraModel, events }: MapModel,
  fragment: () => string,
): Param {
  const text = (): string => cameraCodec.format(cameraModel.current);
  return {
    ...named(CAMERA),
    part: 'camera',
    history: 'replace',
    text,
    isDefault: () => text() === cameraCodec.format(cameraModel.home),
    apply(linked = '') {
      const camera = cameraCodec.parse(linked) ?? cameraCodec.parse(fragment());
      // The URL is rounded; the same text is no reason to nudge the map.
      const isThere = camera && cameraCodec.format(camera) === text();
      if (!isThere || !cameraModel.hasMoved) cameraModel.move(camera);
      if (camera) events.emit('camera-linked');
    },
  };
}

/** The person's own choice, not one that a shown group requires. */
export function basemapParam({ basemapModel }: MapModel): Param {
  return {
    ...named(BASEMAP),
    part: 'basemap',
    history: 'push',
    text: () => basemapModel.preferred?.id,
    isDefault: () => basemapModel.preferred === basemapModel.default,
    apply: (text) => basemapModel.choose(text),
  };
}

/** The groups that are out of their declared place, bottom first. */
export function orderParam({ groupList }: MapModel): Param {
  return {
    ...named(ORDER),
    part: 'order',
    history: 'push',
    text: () => listCodec.format(groupList.sharedOrder),
    isDefault: () => groupList.sharedOrder.length === 0,
    apply(text = '') {
      // One id orders nothing, and is more likely another writer's `order=asc`.
      const ids = readTexts(text);
      groupList.setCustomOrder(ids.length > 1 ? ids : []);
    },
  };
}

/** `group,layer,feature`. */
export function selectionParam({ pointer, findGroup }: MapModel): Param {
  const shared = (): ReturnType<typeof pointer.address> => {
    const address = pointer.address('selected');
    return address && findGroup(address.group)?.isLocal ? undefined : address;
  };
  return {
    ...named(SELECTED),
    part: 'selection',
    history: 'push',
    text() {
      const { group, layer, key } = shared() ?? {};
      return group && listCodec.format([group, layer!, key!].map(plainest));
    },
    isDefault: () => !shared(),
    apply(text = '') {
      const [group, layer, key] = readTexts(text);
      pointer.mark(
        'selected',
        group && layer && key ? { group, layer, key } : undefined,
      );
    },
  };
}

export function readTexts(text: string): string[] {
  return listCodec.parse(text)?.map(String) ?? [];
}

/** These are all read back as text, so a number needs no quotes. */
export function plainest(text: string): string | number {
  return String(Number(text)) === text && Number.isFinite(Number(text))
    ? Number(text)
    : text;
}
