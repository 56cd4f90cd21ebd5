import type { MapModel } from '../state/map-model';
import type { Piece } from '../state/piece';
import { cameraCodec } from '../url/codecs';
import { CAMERA } from '../url/names';

const NAME = { name: CAMERA, label: 'the camera' };

export const camera: Piece<MapModel> = {
  key: 'camera',
  expectedParams: () => [NAME],
  params({ cameraModel, events }) {
    const text = (): string => cameraCodec.format(cameraModel.current);
    return [
      {
        ...NAME,
        history: 'replace',
        text,
        isDefault: () => text() === cameraCodec.format(cameraModel.home),
        apply(linked = '', link) {
          const view =
            cameraCodec.parse(linked) ?? cameraCodec.parse(link.fragment);
          // The URL is rounded, so the same text is no reason to nudge the map.
          const isThere = view && cameraCodec.format(view) === text();
          if (!isThere || !cameraModel.hasMoved) cameraModel.move(view);
          if (view) events.emit('camera-linked');
        },
      },
    ];
  },
  reset: ({ cameraModel }) => cameraModel.move(undefined),
  watch: ({ events }, onChange) => events.on('camera', onChange),
  // The spec editor sets the camera itself, as a view's `bounds` need the engine.
  spec: { describe: (map) => ({ ...map.camera }) },
};
