/** The next frame of a GL map, a number for each pixel. */
export function frameOf(gl) {
  return new Promise((resolve) => {
    gl.once('render', () => {
      const { width, height } = gl.getCanvas();
      const context = new OffscreenCanvas(width, height).getContext('2d', {
        willReadFrequently: true,
      });
      context.drawImage(gl.getCanvas(), 0, 0);
      const { data } = context.getImageData(0, 0, width, height);
      resolve(new Uint32Array(data.buffer));
    });
    gl.triggerRepaint();
  });
}

/** How many pixels differ between two frames of one size. */
export function differingPixels(a, b) {
  return a.filter((pixel, at) => pixel !== b[at]).length;
}

/** Software WebGL pays for every pixel. */
export function setupSmallMaps(hooks) {
  const root = () => document.querySelector('#ember-testing').style;
  hooks.beforeEach(function () {
    root().width = '400px';
    root().setProperty('--jane-map-height', '200px');
  });
  hooks.afterEach(function () {
    root().width = '';
    root().removeProperty('--jane-map-height');
  });
}
