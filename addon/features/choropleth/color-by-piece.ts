import type { GroupModel } from '../../core/state/group-model';
import { valuePiece, type Piece } from '../../core/state/piece';
import { textCodec } from '../../core/url/codecs';
import { isList, textOf } from '../../lib/support/objects';

declare module '../../core/url/types' {
  interface ViewParts {
    color: true;
  }
}

const chosen = valuePiece<GroupModel, string>({
  key: 'color',
  label: 'colouring',
  specKey: 'coloring',
  default: (group) => group.defaultColorBy?.id,
  isValue: textOf,
  codec: textCodec,
  history: 'push',
  get: (group) => group.activeColorBy?.id,
  set: (group, colorBy) => group.change({ colorBy }),
});

function hasSeveral(group: GroupModel): boolean {
  return group.colorings.length > 1;
}

/** Which `colorBy` a group uses. Links call it `color`; configs and specs call it `coloring`. */
export const colorByPiece: Piece<GroupModel> = {
  ...chosen,
  expectedParams(config) {
    const { colorBy, load } = config;
    const isSpare = !isList(colorBy) || colorBy.length < 2;
    const names = colorBy || load ? chosen.expectedParams(config) : [];
    return names.map((name) => ({ ...name, isSpare }));
  },
  params: (group) => (hasSeveral(group) ? chosen.params(group) : []),
  spec: {
    ...chosen.spec,
    describe: (group) => (hasSeveral(group) ? chosen.spec.describe(group) : {}),
  },
};
