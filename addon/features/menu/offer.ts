import type { GroupModel } from '../../core/state/group-model';
import { checkItems } from './check';
import { entriesOf, SEPARATOR, tidy, type Entry } from './entries';
import { isSession, report } from './host';
import type { Menu } from './menu';
import type { PresetContext } from './presets';
import { MENU_STRINGS } from './strings';
import { matchMenus, targetsAt, type Target } from './targets';
import type { MenuEvent, MenuItemInput } from './types';

/** A menu as it would open at one place. */
export interface Offer {
  menu: Menu;
  context: PresetContext;
  /** Reads the current entries. The list is empty once there is nothing left to show. */
  entries(): Entry[];
}

export type Place = Pick<PresetContext, 'gl' | 'host' | 'notice'> &
  Pick<MenuEvent, 'point' | 'originalEvent'>;

/**
 * Picks the best of `menus` that has anything to show at a place. The items of
 * the groups at that place go above its own.
 */
export function offerAt(
  place: Place,
  menus: Menu[],
  { mustMatch }: { mustMatch: boolean },
): Offer | undefined {
  const { gl, host, point } = place;
  const all = targetsAt(gl, host.sessionsOn(gl), point);
  const groups = [...new Set(all.flatMap(({ group }) => group ?? []))];
  const matches = matchMenus(gl, point, menus, all);

  const offer = (menu: Menu, targets: Target[], isOwn: boolean): Offer => {
    const context = contextOf(place, menu, targets);
    const sections = groups.map((group) => {
      const own = all.filter((target) => target.group === group);
      const scoped = contextOf(place, menu, own);
      return { group, scoped, items: itemsOf(group, scoped) };
    });
    const isHidden = (): boolean =>
      Boolean(menu.options.layers ?? menu.options.groups) &&
      targets.every(({ group }) => group?.visible === false);
    const entries = (): Entry[] =>
      tidy([
        ...sections.flatMap(({ group, scoped, items }) =>
          group.visible ? [...entriesOf(items, scoped), SEPARATOR] : [],
        ),
        ...(isOwn && !isHidden() ? entriesOf(menu.items, context) : []),
      ]);
    return { menu, context, entries };
  };

  const match = matches.find(
    ({ menu, targets }) =>
      tidy(entriesOf(menu.items, contextOf(place, menu, targets))).length > 0,
  );
  if (match) return offer(match.menu, match.targets, true);

  // With no menu to show, the groups' items are shown alone, and borrow the
  // options of one of the menus.
  const lender = matches[0]?.menu ?? (mustMatch ? undefined : menus[0]);
  const alone = lender && offer(lender, all, false);
  return alone?.entries().length ? alone : undefined;
}

function contextOf(place: Place, menu: Menu, targets: Target[]): PresetContext {
  const { gl, host, notice, point, originalEvent } = place;
  const { map } = menu;
  const session = isSession(map) ? map : host.sessionsOn(gl)[0];
  const features = targets.map(({ feature }) => feature);
  const lngLat = gl.unproject([point.x, point.y]);
  return {
    event: { map, lngLat, point, features, originalEvent },
    group: targets.find(({ group }) => group?.isListed)?.group,
    words: session?.words(MENU_STRINGS) ?? {
      ...MENU_STRINGS,
      ...host.strings(),
    },
    session,
    gl,
    host,
    notice,
  };
}

/**
 * The `contextMenu` items of a group. If they are invalid they are reported and
 * left out, and the rest of the menu still shows.
 */
function itemsOf(group: GroupModel, context: PresetContext): MenuItemInput[] {
  const items = group.fullConfig['contextMenu'] ?? [];
  try {
    checkItems(items, `${group.id}.contextMenu`);
    return items as MenuItemInput[];
  } catch (error) {
    report(context.session, error);
    return [];
  }
}
