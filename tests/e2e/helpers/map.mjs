// These read `window.demoMap`, which a demo page sets once its map has loaded.

/** Waits until no group is pending and the engine has nothing left to draw. */
export async function mapAtRest(page) {
  await page.waitForFunction(() => {
    const map = globalThis.demoMap;
    return (
      map?.status === 'ready' &&
      !map.state.groups.some((group) => group.isPending)
    );
  });
  await page.evaluate(
    () =>
      new Promise((resolve) => {
        const gl = globalThis.demoMap.instance;
        gl.once('idle', () => resolve());
        gl.triggerRepaint();
      }),
  );
}

/** The ids of the layers above the basemap, bottom first. */
export function drawnLayers(page) {
  return page.evaluate(() =>
    globalThis.demoMap.instance
      .getStyle()
      .layers.map(({ id }) => id)
      .filter((id) => !id.startsWith('basemap-')),
  );
}

/** The canvas as RGBA bytes, at half size so that a link's rounded camera does not show. */
export async function pixels(page) {
  const base64 = await page.evaluate(
    () =>
      new Promise((resolve) => {
        const gl = globalThis.demoMap.instance;
        // WebGL clears its buffer once a frame is shown.
        gl.once('render', () => {
          const canvas = gl.getCanvas();
          const [width, height] = [canvas.width >> 1, canvas.height >> 1];
          const context = new globalThis.OffscreenCanvas(
            width,
            height,
          ).getContext('2d', {
            willReadFrequently: true,
          });
          context.drawImage(canvas, 0, 0, width, height);
          const { data } = context.getImageData(0, 0, width, height);
          resolve(
            btoa(
              Array.from(data, (byte) => String.fromCharCode(byte)).join(''),
            ),
          );
        });
        gl.triggerRepaint();
      }),
  );
  return Buffer.from(base64, 'base64');
}

/** The red, green and blue on screen at a coordinate. */
export function colorAt(page, lngLat) {
  return page.evaluate(
    (lngLat) =>
      new Promise((resolve) => {
        const gl = globalThis.demoMap.instance;
        gl.once('render', () => {
          const { x, y } = gl.project(lngLat);
          const [left, top] = [x, y].map(
            (n) => n * globalThis.devicePixelRatio,
          );
          const context = new globalThis.OffscreenCanvas(1, 1).getContext('2d');
          context.drawImage(gl.getCanvas(), left, top, 1, 1, 0, 0, 1, 1);
          resolve([...context.getImageData(0, 0, 1, 1).data.slice(0, 3)]);
        });
        gl.triggerRepaint();
      }),
    lngLat,
  );
}

/** The share of pixels, from 0 to 1, that differ visibly. */
export function difference(a, b) {
  if (a.length !== b.length) return 1;
  let differing = 0;
  for (let at = 0; at < a.length; at += 4) {
    if ([0, 1, 2].some((c) => Math.abs(a[at + c] - b[at + c]) > 12))
      differing++;
  }
  return differing / (a.length / 4);
}

/** Drags from the middle of the map. */
export async function dragMap(page, right, down) {
  const box = await page.locator('.jane-map canvas').boundingBox();
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + right, y + down, { steps: 3 });
  await page.mouse.up();
  await mapAtRest(page);
}

/** Waits until the address, whose writes are throttled, has the engine's camera. */
export function cameraInAddress(page) {
  return page.waitForFunction(() => {
    const gl = globalThis.demoMap.instance;
    const { lat, lng } = gl.getCenter();
    const linked = new URLSearchParams(globalThis.location.search)
      .get('map')
      ?.split('/');
    return [gl.getZoom(), lat, lng].every(
      (value, index) => Math.abs(value - linked?.[index]) < 0.05,
    );
  });
}
