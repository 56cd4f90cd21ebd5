import type { GLMap } from '../../../core/engine/types';
import type { OverlayLender } from '../../markers/index';
import type { PictureOptions } from '../dom-picture';
import { shownIn } from './pinned';
import { stickerOf, type Sticker } from './sticker';

export const OVERLAYS = '.jane-overlay';

/**
 * Captures the overlays of `live` as they would lie over `page`. Each is given
 * the page's size and projection, is captured, and is restored, all before the
 * browser paints. Rendering a second copy would lose the state of the first.
 */
export async function overlaysOf(
  lenders: readonly OverlayLender[],
  live: GLMap,
  page: GLMap,
  options: PictureOptions,
): Promise<Sticker[]> {
  if (lenders.length === 0) return [];
  const { style } = live.getCanvasContainer();
  const { cssText } = style;
  const projectThrough = async (gl: GLMap | undefined): Promise<void> => {
    await Promise.all(lenders.map((lender) => lender.projectThrough(gl)));
    for (const overlay of shownIn(live, OVERLAYS)) endTransitions(overlay);
  };

  let stickers: Promise<Sticker>[];
  try {
    const { width, height } = page.getContainer().style;
    Object.assign(style, { position: 'absolute', width, height });
    await projectThrough(page);
    stickers = shownIn(live, OVERLAYS).map((overlay) => {
      const { offsetLeft, offsetTop } = overlay;
      const corner = new DOMMatrix().translate(offsetLeft, offsetTop);
      return stickerOf(overlay, undefined, corner, options);
    });
  } finally {
    style.cssText = cssText;
    await projectThrough(undefined);
  }
  return Promise.all(stickers);
}

function endTransitions(element: Element): void {
  for (const animation of element.getAnimations({ subtree: true }))
    if (animation instanceof CSSTransition) animation.finish();
}
