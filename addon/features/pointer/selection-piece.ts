import type { MapModel } from '../../core/state/map-model';
import { valuePiece, type Piece } from '../../core/state/piece';
import { listCodec, plainest, readTexts } from '../../core/url/filter-codecs';
import { isDictionary } from '../../lib/support/objects';
import type { FeatureAddress } from './pointer-model';

declare module '../../core/url/types' {
  interface ViewParts {
    selection: true;
  }
}

const selected = valuePiece<MapModel, FeatureAddress>({
  key: 'selection',
  label: 'selected feature',
  param: 'selected',
  specKey: 'selected',
  default: undefined,
  isValue: isDictionary,
  codec: {
    format: ({ group, layer, key }) =>
      listCodec.format([group, layer, key].map(plainest)),
    parse(text) {
      const [group, layer, key] = readTexts(text);
      return group && layer && key ? { group, layer, key } : undefined;
    },
  },
  history: 'push',
  get(map) {
    const address = map.pointer.address('selected');
    // A person's own file is not there for whoever opens the link.
    return address && map.findGroup(address.group)?.isLocal
      ? undefined
      : address;
  },
  set: (map, address) => map.pointer.mark('selected', address),
});

/** The selected feature. A link has it as `group,layer,feature`. */
export const selectionPiece: Piece<MapModel> = {
  ...selected,
  watch: ({ events }, onChange) =>
    events.on('pointer', ({ mark }) => mark === 'selected' && onChange()),
  spec: {
    ...selected.spec,
    describe(map) {
      const { group, layer, key } = map.pointer.address('selected') ?? {};
      const isInSpec = map.groupList.inSpec.some(({ id }) => id === group);
      return { selected: isInSpec ? { group, layer, key } : undefined };
    },
  },
};
