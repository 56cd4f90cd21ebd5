import { settled } from '@ember/test-helpers';
import type { GLEvent, GLMap, LngLatLike } from 'ember-jane-maps';
import type { Point } from 'ember-jane-maps/core/engine/types';
import { findInstance, type MapTarget } from './find-map';

const PROBE_GAP = 100;

/** Clicks the map at a coordinate that is in view, and waits for what follows. */
export function clickAt(
  lngLat: LngLatLike,
  { map }: { map?: MapTarget } = {},
): Promise<void> {
  return send(['mousemove', 'mousedown', 'mouseup', 'click'], lngLat, map);
}

/** Moves the mouse to a coordinate that is in view, and waits for what follows. */
export function hoverAt(
  lngLat: LngLatLike,
  { map }: { map?: MapTarget } = {},
): Promise<void> {
  return send(['mousemove'], lngLat, map);
}

async function send(
  types: string[],
  lngLat: LngLatLike,
  map: MapTarget,
): Promise<void> {
  const gl = findInstance(map);
  const canvas = gl.getCanvas();
  const { x, y } = gl.project(lngLat);
  if (x < 0 || y < 0 || x > canvas.clientWidth || y > canvas.clientHeight) {
    throw new Error(`${JSON.stringify(lngLat)} is outside the map's view.`);
  }

  const init = {
    ...clientPoint(gl, { x, y }),
    bubbles: true,
    cancelable: true,
  };
  for (const type of types) {
    const buttons = type === 'mousedown' ? 1 : 0;
    canvas.dispatchEvent(new MouseEvent(type, { ...init, buttons }));
  }
  await settled();
}

/**
 * The test container is scaled down, and engines differ in whether they undo
 * that. So this asks the engine where it sees two probes.
 */
function clientPoint(gl: GLMap, { x, y }: Point): MouseEventInit {
  const canvas = gl.getCanvas();
  const seen: Point[] = [];
  const record = ({ point }: GLEvent): void => void seen.push(point!);

  gl.on('mouseover', record);
  for (const offset of [0, PROBE_GAP]) {
    const init = { clientX: offset, clientY: offset, bubbles: true };
    canvas.dispatchEvent(new MouseEvent('mouseover', init));
  }
  gl.off('mouseover', record);

  const [origin, far] = seen;
  if (!origin || !far) throw new Error('The map does not listen to the mouse.');
  return {
    clientX: Math.round(((x - origin.x) * PROBE_GAP) / (far.x - origin.x)),
    clientY: Math.round(((y - origin.y) * PROBE_GAP) / (far.y - origin.y)),
  };
}
