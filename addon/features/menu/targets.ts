import { hitOf } from '../pointer/index';
import type { GLMap, Point, RenderedFeature } from '../../core/engine/types';
import type { MapSession } from '../../core/session/map-session';
import type { GroupModel } from '../../core/state/group-model';
import { queryFeatureset } from './featuresets';
import type { Menu } from './menu';
import type { MenuFeature } from './types';

/** A feature under the pointer, with the group that drew it. */
export interface Target {
  feature: MenuFeature;
  group?: GroupModel;
}

export interface Match {
  menu: Menu;
  targets: Target[];
}

/** The features at a point, topmost first and each once. */
export function targetsAt(
  gl: GLMap,
  sessions: MapSession[],
  { x, y }: Point,
): Target[] {
  const ours = new Map(
    sessions.flatMap(({ attachment, state }) =>
      (attachment?.reconciler.layers ?? []).map(
        (layer) => [layer.id, { layer, state }] as const,
      ),
    ),
  );
  const seen = new Set<string>();

  return gl.queryRenderedFeatures([x, y]).flatMap((rendered): Target[] => {
    // mapbox-gl 3 lists a layer's feature again for each featureset that it is in.
    if ('target' in rendered && rendered.layer) return [];
    const { layer, state } = ours.get(rendered.layer?.id) ?? {};
    if (!layer || !state) return [foreign(rendered)];

    const { group, planned } = layer;
    const hit = hitOf(layer, rendered);
    const key = JSON.stringify([layer.id, hit.key]);
    const isReachable =
      group.visible && group.opacity > 0 && !group.fullConfig['inert'];
    if (!isReachable || planned.isHighlight || seen.has(key)) return [];
    seen.add(key);
    const { geometry } = rendered;
    return [{ feature: { ...state.pointer.describe(hit), geometry }, group }];
  });
}

/**
 * The menus that apply, best first. The topmost feature that has a menu
 * decides, and its layer's menu beats its group's. Featureset menus come next,
 * and menus for the whole map last. In a tie, the menu that was registered last
 * wins.
 */
export function matchMenus(
  gl: GLMap,
  point: Point,
  menus: Menu[],
  targets: Target[],
): Match[] {
  const ranked = [...menus].reverse().flatMap((menu) => {
    const { layers, groups, featureset } = menu.options;
    const last = targets.length * 2;
    if (!layers && !groups && !featureset)
      return { menu, targets, rank: last + 1 };

    const inLayers = ({ feature }: Target): boolean =>
      names(layers, feature.layer);
    const own = targets.filter(
      (target) => inLayers(target) || names(groups, target.feature.group),
    );
    const [top] = own;
    if (top) {
      const rank = targets.indexOf(top) * 2 + (inLayers(top) ? 0 : 1);
      return { menu, targets: own, rank };
    }
    const found = featureset ? queryFeatureset(gl, point, featureset) : [];
    return found[0] ? { menu, targets: found.map(foreign), rank: last } : [];
  });
  return ranked.sort((a, b) => a.rank - b.rank);
}

function names(
  ids: string | readonly string[] | undefined,
  id: string | undefined,
): boolean {
  return id !== undefined && [ids].flat().includes(id);
}

function foreign({ id, layer, properties, geometry }: RenderedFeature): Target {
  return {
    feature: {
      group: undefined,
      layer: layer?.id,
      id,
      properties: { ...properties },
      row: undefined,
      geometry,
    },
  };
}
