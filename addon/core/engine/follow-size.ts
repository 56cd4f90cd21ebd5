import type { Unsubscribe } from '../../lib/support/emitter';
import type { GLMap } from './types';

/**
 * Resizes the map with its container. Mapbox GL follows only the window, and
 * MapLibre lags behind the container.
 */
export function followSize(gl: GLMap): Unsubscribe {
  const container = gl.getContainer();
  const observer = new ResizeObserver(() => {
    const { clientWidth, clientHeight } = gl.getCanvas();
    const fits =
      container.clientWidth === clientWidth &&
      container.clientHeight === clientHeight;
    if (!fits && container.clientWidth > 0) gl.resize();
  });
  observer.observe(container);
  return () => observer.disconnect();
}
