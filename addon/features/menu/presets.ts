import { withMotionPreference } from '../../core/engine/motion';
import type { GLMap } from '../../core/engine/types';
import type { MapSession } from '../../core/session/map-session';
import { fill } from '../../core/session/strings';
import type { GroupModel } from '../../core/state/group-model';
import { wrapLongitude } from '../../lib/geometry/positions';
import { copyText } from '../../lib/support/clipboard';
import { formatCoordinates, withCamera } from './copied-text';
import type { MenuHost } from './host';
import type { Notice } from './notice';
import type { MenuStrings } from './strings';
import type { MenuEvent, MenuItem, MenuPreset } from './types';

export interface PresetContext {
  event: MenuEvent;
  gl: GLMap;
  session: MapSession | undefined;
  /** The topmost group among the event's features. */
  group: GroupModel | undefined;
  words: MenuStrings;
  notice: Notice;
  host: MenuHost;
}

type Preset = (context: PresetContext) => MenuItem | undefined;

const PRESETS: Record<MenuPreset, Preset> = {
  'copy-coordinates': (context) => ({
    label: context.words.menuCopyCoordinates,
    onSelect: ({ lngLat }) => copy(formatCoordinates(lngLat), context),
  }),

  'center-here': ({ words, gl }) => ({
    label: words.menuCenterHere,
    onSelect: ({ lngLat }) =>
      gl.easeTo(withMotionPreference({ center: lngLat })),
  }),

  'copy-link'(context) {
    const { session, words } = context;
    const name = session?.urls.cameraName;
    if (!name) return undefined;
    const linkTo = async ({ lngLat }: MenuEvent): Promise<string> =>
      withCamera(await session.link(), name, {
        ...session.state.camera,
        center: [wrapLongitude(lngLat.lng), lngLat.lat],
      });
    return {
      label: words.menuCopyLink,
      onSelect: (event) => copy(linkTo(event), context),
    };
  },

  'hide-group': ({ words, group }) =>
    group && {
      label: fill(words.menuHideGroup, { name: group.title }),
      onSelect: () => group.setVisible(false),
    },

  print: (context) => ({
    label: context.words.menuPrint,
    onSelect: () => print(context),
  }),
};

/** The item for a preset. Undefined where the preset would have nothing to do. */
export function presetItem(
  name: MenuPreset,
  context: PresetContext,
): MenuItem | undefined {
  return PRESETS[name](context);
}

async function copy(
  text: string | Promise<string>,
  { notice, words }: PresetContext,
): Promise<void> {
  notice.flash(words[(await copyText(text)) ? 'menuCopied' : 'menuCopyFailed']);
}

async function print(context: PresetContext): Promise<void> {
  const { host, session, gl, notice, words } = context;
  notice.hold(words.menuPrinting);
  try {
    const pdf = await host
      .printer()
      .build()
      .print(session ?? gl);
    await pdf.save('map.pdf');
    notice.flash(words.menuPrinted);
  } catch (error) {
    notice.flash(words.menuPrintFailed);
    throw error;
  }
}
