import type { LngLatLike, RenderedFeature } from 'ember-jane-maps';
import { layerOrder } from 'ember-jane-maps/core/engine/internals/style-state';
import { sessionOf } from 'ember-jane-maps/core/session/map-session';
import { findInstance, findMap, type MapTarget } from './find-map';

interface Scope {
  map?: MapTarget;
  /** Only this layer group. */
  group?: string;
}

/** The engine's ids of the groups' layers, bottom first. Not the basemap's. */
export function drawnLayers({ map, group }: Scope = {}): string[] {
  const owners = ownersOf(map);
  const wanted = group && findMap(map).state.group(group).id;
  return layerOrder(findInstance(map)).filter(
    (id) => owners.has(id) && (!wanted || owners.get(id) === wanted),
  );
}

/** The ids of the groups that have a layer on the map, bottom first. */
export function drawnGroups({ map }: Pick<Scope, 'map'> = {}): string[] {
  const owners = ownersOf(map);
  return [...new Set(drawnLayers({ map }).map((id) => owners.get(id)!))];
}

/** The groups' features in view, or `at` one place; topmost first, once per layer and tile. */
export function drawnFeatures({
  at,
  ...scope
}: Scope & { at?: LngLatLike } = {}): RenderedFeature[] {
  const gl = findInstance(scope.map);
  const layers = drawnLayers(scope);
  if (layers.length === 0) return [];
  return at
    ? gl.queryRenderedFeatures(gl.project(at), { layers })
    : gl.queryRenderedFeatures({ layers });
}

/** The colour on screen at a coordinate, as red, green, blue and alpha from 0 to 255. */
export function pixelAt(
  lngLat: LngLatLike,
  { map }: Pick<Scope, 'map'> = {},
): Promise<number[]> {
  const gl = findInstance(map);
  return new Promise((resolve) => {
    // WebGL clears its buffer once a frame is shown.
    const read = (): void => {
      gl.off('render', read);
      const canvas = gl.getCanvas();
      const ratio = canvas.width / canvas.clientWidth;
      const { x, y } = gl.project(lngLat);
      const [left, top] = [Math.floor(x * ratio), Math.floor(y * ratio)];
      const context = document.createElement('canvas').getContext('2d')!;
      context.drawImage(canvas, left, top, 1, 1, 0, 0, 1, 1);
      resolve([...context.getImageData(0, 0, 1, 1).data]);
    };
    gl.on('render', read);
    gl.triggerRepaint();
  });
}

/** Group ids, by the engine's layer id. */
function ownersOf(target: MapTarget): Map<string, string> {
  const { state, attachment } = sessionOf(findMap(target));
  return new Map(
    state.groupList.all.flatMap((group) =>
      (attachment?.reconciler.layersOf(group) ?? [])
        .filter(({ planned }) => !planned.isHighlight)
        .map(({ id }) => [id, group.id] as const),
    ),
  );
}
