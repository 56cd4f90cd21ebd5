export const LABEL_PIXEL_RATIO = 2;

const FONT = '500 20px system-ui, sans-serif';
const HEIGHT = 28;
const MARGIN = 3;
const INK = '#364150';
/** Keeps the text legible on shaded areas and on the dark basemap. */
const HALO = 'rgba(255, 255, 255, 0.8)';

/** Text as an image URL: Mapbox GL draws no text without a glyph server. */
export function labelImage(text: string): string {
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  context.font = FONT;
  canvas.width = Math.ceil(context.measureText(text).width) + 2 * MARGIN;
  canvas.height = HEIGHT;

  // Sizing a canvas resets its font.
  context.font = FONT;
  context.fillStyle = INK;
  context.textBaseline = 'middle';
  context.strokeStyle = HALO;
  context.lineJoin = 'round';
  context.lineWidth = 5;
  context.strokeText(text, MARGIN, HEIGHT / 2);
  context.fillText(text, MARGIN, HEIGHT / 2);
  return canvas.toDataURL();
}
