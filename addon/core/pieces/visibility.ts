import { changedKeys, textOf } from '../../lib/support/objects';
import type { GroupModel } from '../state/group-model';
import type { MapModel } from '../state/map-model';
import type { Piece } from '../state/piece';
import { booleanCodec, parseJsonList } from '../url/codecs';
import { VISIBLE_SET } from '../url/names';
import type { ParamName } from '../url/types';

const LIST = { name: VISIBLE_SET, label: 'the list of visible groups' };

function nameFor(id: string): ParamName {
  return { name: id, label: `the visibility of layer group "${id}"` };
}

/** Whether a group shows. For a pick-one group, the chosen layer's id stands for `true`. */
export const visibility: Piece<GroupModel> = {
  key: 'visibility',
  expectedParams: ({ id }) => [nameFor(id as string)],
  params: (group) => [
    {
      ...nameFor(group.id),
      history: 'push',
      text: () => (group.visible && group.choice) || String(group.visible),
      isDefault: () =>
        group.visible === group.defaultVisible &&
        (!group.visible || group.choice === group.defaultChoice),
      apply(text = '', { visibleSet }) {
        const flag = booleanCodec.parse(text);
        // A layer may be called "1", but "false" always hides the group.
        const isChoice =
          flag === undefined
            ? text !== '' && group.canChoose(text)
            : text !== 'false' && group.choices.some(({ id }) => id === text);
        const visible = isChoice || (flag ?? visibleSet?.has(group.id));
        const kept = flag === false ? group.changes.choice : undefined;
        group.change({ visible, choice: isChoice ? text : kept });
      },
    },
  ],
  spec: {
    keys: ['visible', 'choice'],
    describe: ({ visible, choice, fullConfig }) => ({
      visible,
      choice: choice ?? fullConfig['choice'],
    }),
    impose(group, before, after) {
      const changed = changedKeys(before, after);
      const { visible, choice } = after;
      if (changed.includes('choice')) group.change({ choice: textOf(choice) });
      if (!changed.includes('visible')) return;
      // Hiding it as a person would also ends a selection in it.
      if (visible === false) group.setVisible(false);
      else group.change({ visible: visible === true || undefined });
    },
  },
};

/** An older spelling of all groups' visibility, which is read but never written. */
export const visibleSet: Piece<MapModel> = {
  key: 'visibility',
  expectedParams: () => [LIST],
  params: () => [
    {
      ...LIST,
      history: 'push',
      text: () => undefined,
      isDefault: () => true,
      apply(text, link) {
        const ids = text === undefined ? text : parseJsonList(text);
        link.visibleSet = ids && new Set(ids);
      },
    },
  ],
};
