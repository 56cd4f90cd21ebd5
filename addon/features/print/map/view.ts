import type { GLMap, LngLat, Point } from '../../../core/engine/types';
import { wrapLongitude } from '../../../lib/geometry/positions';
import { RADIANS } from '../../../lib/geometry/sphere';
import { POINTS_PER_CSS_PIXEL } from '../paper';
import type { PrintSettings, Size } from '../types';

/** This is Web Mercator's radius, which differs from the mean radius that distances use. */
const EQUATOR_RADIUS = 6_378_137;
const METRES_PER_POINT = 0.0254 / 72;
/** The engines' camera stands this many viewport heights from the centre. */
const CAMERA_DISTANCE = 1.5;
/**
 * The greatest angle from straight down at which ground is kept on the page.
 * Anything flatter is almost the horizon.
 */
const FLATTEST_RAY = 79 * RADIANS;
const MAX_ZOOM = 22;

export interface View {
  camera: { center: LngLat; zoom: number; bearing: number; pitch: number };
  /** Points on paper for each CSS pixel of the map. */
  magnification: number;
  /** For a fixed scale: metres of ground for each CSS pixel at the centre. */
  resolution?: number;
}

/**
 * Chooses the view to draw in a box of this many points. The screen's zoom is
 * kept, so that the same layers and labels show.
 */
export function viewFor(
  gl: GLMap,
  box: Size,
  { fixedScale, crop }: Pick<PrintSettings, 'fixedScale' | 'crop'>,
): View {
  const screen = screenSize(gl);
  const camera = {
    center: gl.unproject([screen.width / 2, screen.height / 2]),
    zoom: gl.getZoom(),
    bearing: gl.getBearing(),
    pitch: gl.getPitch(),
  };
  if (fixedScale) return atScale(camera, fixedScale);

  const tight = Math.max(box.width / screen.width, box.height / screen.height);
  const area = crop
    ? { width: (crop * box.width) / tight, height: (crop * box.height) / tight }
    : screen;
  let magnification = Math.min(
    box.width / area.width,
    box.height / area.height,
  );
  if (camera.pitch === 0) return { camera, magnification };

  // A taller view has a more distant camera, which spreads the far corners.
  const corners = groundCorners(gl, camera, screen, area);
  const [sin, cos] = [Math.sin, Math.cos].map((of) =>
    of(camera.pitch * RADIANS),
  ) as [number, number];
  const fits = ({ x, y }: Point): boolean => {
    const distance = (CAMERA_DISTANCE * box.height) / magnification;
    const spread = (2 * magnification * distance) / (distance + y * sin);
    return (
      spread > 0 &&
      Math.abs(x * spread) <= box.width &&
      Math.abs(y * cos * spread) <= box.height
    );
  };
  const least = magnification / 4;
  while (magnification > least && !corners.every(fits)) magnification *= 0.995;
  return { camera, magnification };
}

/**
 * The scale at the map's centre. It is measured, so that it holds for a globe
 * or any other projection.
 */
export function metresPerPixel(gl: GLMap): number {
  const { x, y } = gl.project(gl.getCenter());
  const [a, b] = [gl.unproject([x - 1, y]), gl.unproject([x + 1, y])];
  const east = wrapLongitude(b.lng - a.lng);
  const parallel = Math.cos(((a.lat + b.lat) / 2) * RADIANS);
  const degrees = Math.hypot(east * parallel, b.lat - a.lat);
  return (degrees * RADIANS * EQUATOR_RADIUS) / 2;
}

/** The direction of north, in radians clockwise from the top of the page. */
export function northAngle(gl: GLMap): number {
  const { lng, lat } = gl.getCenter();
  const step = 0.1 / 2 ** gl.getZoom();
  const [from, to] = [gl.project([lng, lat - step]), gl.project([lng, lat])];
  return Math.atan2(to.x - from.x, from.y - to.y);
}

function screenSize(gl: GLMap): Size {
  // The canvas keeps its size in a container that is hidden.
  const { width, height } = gl.getCanvas().style;
  return { width: parseFloat(width), height: parseFloat(height) };
}

function atScale(camera: View['camera'], scale: number): View {
  const parallel =
    2 * Math.PI * EQUATOR_RADIUS * Math.cos(camera.center.lat * RADIANS);
  const perPoint = scale * METRES_PER_POINT;
  const ideal = Math.log2(parallel / 512 / (perPoint * POINTS_PER_CSS_PIXEL));
  const zoom = Math.min(Math.max(ideal, 0), MAX_ZOOM);
  const resolution = parallel / 512 / 2 ** zoom;
  const magnification = resolution / perPoint;
  return { camera: { ...camera, zoom }, magnification, resolution };
}

/** The corners of a central area, in map pixels to the right of the centre and ahead of it. */
function groundCorners(
  gl: GLMap,
  { center, zoom, bearing, pitch }: View['camera'],
  screen: Size,
  area: Size,
): Point[] {
  const highest =
    CAMERA_DISTANCE * screen.height * Math.tan(FLATTEST_RAY - pitch * RADIANS);
  const northing = (lat: number): number =>
    Math.asinh(Math.tan(lat * RADIANS)) / RADIANS;
  const perDegree = (512 * 2 ** zoom) / 360;
  const [sin, cos] = [Math.sin(bearing * RADIANS), Math.cos(bearing * RADIANS)];
  const hasTerrain = (gl as { getTerrain?(): unknown }).getTerrain?.();

  return [-area.width / 2, area.width / 2].flatMap((right) =>
    [-area.height / 2, Math.min(area.height / 2, highest)].map((up) => {
      // With terrain, `unproject` would return a point on a hillside, but the
      // page is fitted to level ground.
      if (hasTerrain) return onLevelGround(right, up, pitch, screen);
      const { lng, lat } = gl.unproject([
        screen.width / 2 + right,
        screen.height / 2 - up,
      ]);
      const east = (lng - center.lng) * perDegree;
      const north = (northing(lat) - northing(center.lat)) * perDegree;
      return { x: east * cos - north * sin, y: east * sin + north * cos };
    }),
  );
}

function onLevelGround(
  right: number,
  up: number,
  pitch: number,
  screen: Size,
): Point {
  const distance = CAMERA_DISTANCE * screen.height;
  const [sin, cos] = [Math.sin(pitch * RADIANS), Math.cos(pitch * RADIANS)];
  const y = (up * distance) / (distance * cos - up * sin);
  return { x: (right * (distance + y * sin)) / distance, y };
}
