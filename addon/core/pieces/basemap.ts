import { textOf } from '../../lib/support/objects';
import type { MapModel } from '../state/map-model';
import { valuePiece, type Piece } from '../state/piece';
import { textCodec } from '../url/codecs';

/** In a spec, the id of a `@basemap` that has none of its own. */
export const UNLISTED_BASEMAP = 'default';

const chosen = valuePiece<MapModel, string>({
  key: 'basemap',
  default: ({ basemapModel }) => basemapModel.default?.id,
  isValue: textOf,
  codec: textCodec,
  history: 'push',
  get: ({ basemapModel }) => basemapModel.preferred?.id,
  set: ({ basemapModel }, id) => basemapModel.choose(id),
});

/** The person's own choice of basemap, not one that a shown group requires. */
export const basemap: Piece<MapModel> = {
  ...chosen,
  params: (map) => (map.basemaps[0] ? chosen.params(map) : []),
  watch: ({ events }, onChange) => events.on('basemap', onChange),
  spec: {
    ...chosen.spec,
    describe: (map) => ({
      basemap:
        chosen.get(map) ?? (map.basemapModel.unlistedStyle && UNLISTED_BASEMAP),
    }),
    // The first spec's basemap is the map's default, and so is no choice.
    start: undefined,
  },
};
