import { isOpacity } from '../config/read-outline';
import type { GroupModel } from '../state/group-model';
import { valuePiece } from '../state/piece';
import { opacityCodec } from '../url/codecs';

export const opacity = valuePiece<GroupModel, number>({
  key: 'opacity',
  default: 1,
  isValue: isOpacity,
  codec: opacityCodec,
  history: 'replace',
});
