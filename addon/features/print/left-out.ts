import { layerOrder } from '../../core/engine/internals/style-state';
import type { GLMap } from '../../core/engine/types';
import { fill } from '../../core/session/strings';
import type { Dictionary } from '../../lib/support/objects';
import type { LiveMap } from './live-map';
import { OVERLAYS } from './map/overlays';
import { MARKERS, POPUPS, shownIn } from './map/pinned';
import { WEATHER } from './map/style';
import type { PrintStrings } from './strings';
import type { PrintOmission } from './types';

const ACCOUNTED_FOR = [
  MARKERS,
  POPUPS,
  OVERLAYS,
  '.jane-cluster-copy',
  // Our deck.gl canvas is left out here, as its layers are reported one by one.
  '[data-jane-deck]',
].join();

/**
 * Lists what a map shows and its print does not. It starts with the omissions
 * that are known before printing.
 */
export class LeftOutList {
  readonly #words: PrintStrings;
  readonly #byMessage = new Map<string, PrintOmission>();

  constructor(live: LiveMap, words: PrintStrings) {
    this.#words = words;
    this.#addCustomLayers(live);
    const style = live.gl.getStyle() as Dictionary;
    for (const name of WEATHER.filter((name) => style[name]))
      this.#add({ kind: 'effect', name }, words.printLeftOutEffect);
    for (const element of foreignElements(live.gl)) this.addElement(element);
  }

  get all(): PrintOmission[] {
    return [...this.#byMessage.values()];
  }

  addElement(element: Element): void {
    const label = ['alt', 'title', 'aria-label', 'id']
      .map((name) => element.getAttribute(name))
      .find(Boolean);
    const name = label ?? `<${element.localName}>`;
    this.#add({ kind: 'element', name }, this.#words.printLeftOutElement);
  }

  #addCustomLayers({ gl, session }: LiveMap): void {
    const text = this.#words.printLeftOutLayer;
    const ours = (session?.attachment?.reconciler.layers ?? []).filter(
      ({ custom }) => custom,
    );
    for (const { id, group, custom } of ours) {
      if (!custom?.isShown) continue;
      this.#add(
        { kind: 'layer', name: id, group: group.id },
        text,
        group.title,
      );
    }
    // deck.gl adds layers of its own, and names them after our placeholder layer.
    const isOurs = (other: string): boolean =>
      ours.some(
        ({ id }) =>
          other === id ||
          other.startsWith(`${id}/`) ||
          other.endsWith(`-layer-group-before:${id}`),
      );
    for (const id of layerOrder(gl)) {
      const { type } = (gl.getLayer(id) ?? {}) as { type?: string };
      if (type !== 'custom' || isOurs(id)) continue;
      if (gl.getLayoutProperty(id, 'visibility') !== 'none')
        this.#add({ kind: 'layer', name: id }, text);
    }
  }

  #add(
    omission: Omit<PrintOmission, 'message'>,
    text: string,
    name = omission.name,
  ): void {
    const message = fill(text, { name });
    if (!this.#byMessage.has(message))
      this.#byMessage.set(message, { ...omission, message });
  }
}

/**
 * The elements that another library has laid over the map: siblings of the
 * map's canvas, and other canvases that are as large.
 */
function foreignElements(gl: GLMap): Element[] {
  const [canvas, beside] = [gl.getCanvas(), gl.getCanvasContainer()];
  const covers = (element: Element): boolean =>
    element.clientWidth >= canvas.clientWidth &&
    element.clientHeight >= canvas.clientHeight;
  return [
    ...shownIn(gl, '[class*="-canvas-container"] > *').filter(
      (element) => element.parentNode === beside && showsAnything(element),
    ),
    ...shownIn(gl, 'canvas').filter(
      (element) => !beside.contains(element) && covers(element),
    ),
  ].filter((element) => element !== canvas && !element.closest(ACCOUNTED_FOR));
}

/**
 * Whether an element has visible content. Libraries also add empty containers,
 * such as deck.gl's for its tooltip.
 */
function showsAnything(root: Element): boolean {
  return [root, ...root.querySelectorAll('*')].some((element) => {
    if (element.getClientRects().length === 0) return false;
    const { backgroundColor, backgroundImage } = getComputedStyle(element);
    return (
      element.matches('svg, canvas, img, video, iframe') ||
      (element instanceof HTMLElement && element.innerText.trim() !== '') ||
      backgroundColor !== 'rgba(0, 0, 0, 0)' ||
      backgroundImage !== 'none'
    );
  });
}
