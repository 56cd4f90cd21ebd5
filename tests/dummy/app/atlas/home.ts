/** In pixels, with its margins. The panel starts as a button in a narrower window. */
const PANEL_WIDTH = 340;
const NARROW_WINDOW = 640;

/** Fits the contiguous states into what the panel leaves of the window. */
export function homeCamera(windowWidth: number): {
  center: [number, number];
  zoom: number;
} {
  const zoom = windowWidth >= 1100 ? 3.2 : windowWidth >= 960 ? 2.7 : 1.9;
  const covered = windowWidth < NARROW_WINDOW ? 0 : PANEL_WIDTH;
  const degreesPerPixel = 360 / (512 * 2 ** zoom);
  return {
    center: [-96 - Math.round((covered / 2) * degreesPerPixel), 38.5],
    zoom,
  };
}
