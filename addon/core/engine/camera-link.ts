import { Batch } from '../../lib/support/batch';
import type { Unsubscribe } from '../../lib/support/emitter';
import { isSameView } from '../state/camera-model';
import type { MapModel } from '../state/map-model';
import type { Camera } from '../state/types';
import { listen } from './listen';
import type { GLMap } from './types';

/** Keeps the engine's camera and the state's the same, both ways. */
export function linkCamera(gl: GLMap, model: MapModel): Unsubscribe {
  const { cameraModel } = model;
  let isJumping = false;

  const report = (): void => {
    const camera = readCamera(gl);
    if (isJumping || isSameView(camera, cameraModel.current)) return;
    cameraModel.move(camera);
  };

  const follow = (): void => {
    if (isSameView(readCamera(gl), cameraModel.current)) return;
    // `jumpTo` first ends any flight and fires `moveend` from there, which must
    // not reach the state.
    isJumping = true;
    gl.jumpTo(cameraModel.current);
    isJumping = false;
    // The map's zoom range or bounds may have stopped the camera short of its target.
    report();
  };

  cameraModel.setHome(readCamera(gl));
  follow();

  const jump = new Batch(model.runtime, follow);
  const stopListening = listen(gl, { moveend: report });
  const stopFollowing = model.events.on('camera', () => {
    if (!isSameView(readCamera(gl), cameraModel.current)) jump.request();
  });

  return () => {
    jump.cancel();
    stopListening();
    stopFollowing();
  };
}

function readCamera(gl: GLMap): Camera {
  const { lng, lat } = gl.getCenter();
  return {
    center: [lng, lat],
    zoom: gl.getZoom(),
    bearing: gl.getBearing(),
    pitch: gl.getPitch(),
  };
}
