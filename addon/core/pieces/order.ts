import { isList } from '../../lib/support/objects';
import type { MapModel } from '../state/map-model';
import { valuePiece, type Piece } from '../state/piece';
import { listCodec, readTexts } from '../url/filter-codecs';

/** The groups that are out of their declared place, bottom first. */
export const order: Piece<MapModel> = {
  ...valuePiece<MapModel, readonly string[]>({
    key: 'order',
    label: 'draw order',
    default: [],
    isValue: isList,
    codec: {
      format: (ids) => listCodec.format(ids),
      parse(text) {
        // One id orders nothing, and is more likely another writer's `order=asc`.
        const ids = readTexts(text);
        return ids.length > 1 ? ids : undefined;
      },
    },
    history: 'push',
    get: ({ groupList }) => groupList.sharedOrder,
    set: ({ groupList }, ids = []) => groupList.setCustomOrder(ids),
  }),
  watch: ({ events }, onChange) => events.on('order', onChange),
  // A spec says it by the order of its `layerGroups`.
  spec: undefined,
};
