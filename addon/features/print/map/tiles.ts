import { release, whiteCanvas } from '../canvas';
import type { Box, Size } from '../types';
import type { HiddenMap } from './hidden-map';
import type { Sticker } from './sticker';

/**
 * Tiles overlap by this many pixels, as PDF viewers leave a hairline between
 * images that only touch.
 */
const OVERLAP = 8;

/** Equal tiles of at most `limit` a side that cover a picture. */
export function tilesOf(picture: Size, limit: number): Box[] {
  const spans = (length: number): [start: number, size: number][] => {
    const count = Math.max(
      1,
      Math.ceil((length - OVERLAP) / (limit - OVERLAP)),
    );
    const step = Math.ceil((length - OVERLAP) / count);
    const size = step + OVERLAP;
    return Array.from({ length: count }, (_, index) => [
      Math.min(index * step, length - size),
      size,
    ]);
  };
  return spans(picture.height).flatMap(([y, height]) =>
    spans(picture.width).map(([x, width]) => ({ x, y, width, height })),
  );
}

/**
 * Draws one tile of the map with its stickers, and passes it to `use`. The
 * canvas is freed afterwards.
 */
export async function withTile(
  map: HiddenMap,
  stickers: readonly Sticker[],
  tile: Box,
  use: (canvas: HTMLCanvasElement) => Promise<void>,
): Promise<void> {
  const context = whiteCanvas(tile);
  try {
    await map.draw(tile, context);
    for (const { places = [undefined], picture, transform } of stickers) {
      for (const place of places) {
        const { x, y } = map.project(place);
        const at = new DOMMatrix().translate(x - tile.x, y - tile.y);
        context.setTransform(at.scale(map.ratio).multiply(transform));
        context.drawImage(picture, 0, 0);
      }
    }
    await use(context.canvas);
  } finally {
    release(context.canvas);
  }
}
