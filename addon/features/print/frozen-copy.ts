// An SVG image cannot use the page's stylesheets or fetch anything, so styles
// and images are inlined in a copy of the element.
import { JaneError, messageOf } from '../../lib/support/errors';
import { blankCanvas } from './canvas';

type Styled = Element & ElementCSSInlineStyle;

export interface CopyOptions {
  /** Makes HTML text transparent, for a caller that draws the text itself. */
  hidesText?: boolean;
  /** A selector for the parts that keep their room, and are not drawn. */
  hides?: string;
  /** Called with each part that cannot be drawn. */
  onLeftOut?: (element: Element) => void;
  /** An image that cannot be read is left out, where it would otherwise fail the copy. */
  skipsBadImages?: boolean;
  signal: AbortSignal;
}

/**
 * These elements keep their tag in a copy, as their look depends on it or on
 * their attributes, and not on CSS alone.
 */
const KEEPS_TAG =
  /^(br|button|input|textarea|select|option|progress|meter|ol|li|table|caption|col|colgroup|thead|tbody|tfoot|tr|td|th)$/;
const UNREADABLE = /^(iframe|embed|object|audio)$/;

/**
 * Copies an element so that it looks the same anywhere. Its styles are read
 * before this function returns.
 */
export async function frozenCopy(
  element: HTMLElement,
  options: CopyOptions,
): Promise<HTMLElement> {
  const copier = new Copier(options);
  const copy = copier.copy(element) as HTMLElement;
  await Promise.all(copier.loads);
  return copy;
}

class Copier {
  readonly loads: Promise<void>[] = [];
  readonly #options: CopyOptions;

  constructor(options: CopyOptions) {
    this.#options = options;
  }

  copy(node: Node): Node {
    if (!(node instanceof Element))
      return document.createTextNode(node instanceof Text ? node.data : '');
    const style = getComputedStyle(node);
    if (style.display === 'none' && node instanceof HTMLElement)
      return document.createTextNode('');

    const { hides, hidesText, onLeftOut } = this.#options;
    const copy = shellOf(node);
    this.#freeze(node, copy, style);
    if (hides && node.matches(hides)) copy.style.opacity = '0';
    if (hidesText && node instanceof HTMLElement)
      copy.style.setProperty('-webkit-text-fill-color', 'transparent');
    if (UNREADABLE.test(node.localName)) {
      onLeftOut?.(node);
      return copy;
    }
    this.#copyImage(node, copy);
    if (node instanceof SVGUseElement) return this.#withTarget(node, copy);
    copy.append(
      ...this.#generated(node, '::before'),
      ...childrenOf(node).map((child) => this.copy(child)),
      ...this.#generated(node, '::after'),
    );
    copyValue(node, copy);
    return copy;
  }

  #freeze(owner: Element, target: Styled, from: CSSStyleDeclaration): void {
    for (const name of from) {
      if (name.startsWith('--') || /^(animation|transition)/.test(name))
        continue;
      const value = from.getPropertyValue(name);
      target.style.setProperty(name, value);
      for (const [, url] of value.matchAll(/url\("((?:https?|blob):.*?)"\)/g)) {
        this.#load(owner, dataUrlOf(url!, this.#options.signal), (data) => {
          const now = target.style.getPropertyValue(name);
          target.style.setProperty(name, now.replace(url!, data));
        });
      }
    }
  }

  #generated(node: Element, pseudo: string): Node[] {
    if (!(node instanceof HTMLElement)) return [];
    const style = getComputedStyle(node, pseudo);
    if (/^(none|normal|)$/.test(style.content)) return [];
    const span = document.createElement('span');
    this.#freeze(node, span, style);
    span.textContent = /^"(.*)"$/.exec(style.content)?.[1] ?? '';
    return [span];
  }

  #copyImage(node: Element, copy: Element): void {
    const { signal, onLeftOut } = this.#options;
    const show = (data: string): void =>
      copy.setAttribute(node instanceof SVGElement ? 'href' : 'src', data);
    if (node instanceof HTMLImageElement && node.src) {
      this.#load(node, dataUrlOf(node.currentSrc || node.src, signal), show);
    } else if (node instanceof SVGImageElement && node.href.baseVal) {
      this.#load(node, dataUrlOf(node.href.baseVal, signal), show);
    } else if (hasFrames(node)) {
      this.#load(node, frameOf(node), (data) =>
        data ? show(data) : onLeftOut?.(node),
      );
    }
  }

  /**
   * Copies the target of a `<use>` along with it, as an icon's `<symbol>`
   * usually lies elsewhere in the page.
   */
  #withTarget(use: SVGUseElement, copy: Element): Node {
    const href = use.href.baseVal;
    const target =
      href.startsWith('#') && document.getElementById(href.slice(1));
    const both = document.createDocumentFragment();
    both.append(copy);
    if (target) {
      const defs = document.createElementNS(use.namespaceURI, 'defs');
      both.appendChild(defs).append(target.cloneNode(true));
    } else {
      this.#options.onLeftOut?.(use);
    }
    return both;
  }

  #load(
    owner: Element,
    image: Promise<string>,
    show: (data: string) => void,
  ): void {
    const { skipsBadImages, onLeftOut } = this.#options;
    const fail = (error: unknown): void => {
      if (!skipsBadImages) throw error;
      onLeftOut?.(owner);
    };
    this.loads.push(image.then(show, fail));
  }
}

/**
 * Creates an empty element to stand for `node`. HTML elements are not cloned,
 * as that would construct custom elements.
 */
function shellOf(node: Element): Styled {
  if (!(node instanceof HTMLElement)) return node.cloneNode() as Styled;
  if (node instanceof HTMLImageElement || hasFrames(node))
    return document.createElement('img');
  if (!KEEPS_TAG.test(node.localName)) return document.createElement('div');
  const shell = document.createElement(node.localName);
  for (const { name, value } of node.attributes) {
    // Only plain names are copied, as another may be one that XML does not allow.
    if (/^[a-z]+$/.test(name) && !/^(on.*|style|is)$/.test(name))
      shell.setAttribute(name, value);
  }
  return shell;
}

/** The children as they are drawn, which for a custom element are those of its shadow. */
function childrenOf(node: Element): Node[] {
  const slotted = node instanceof HTMLSlotElement ? node.assignedNodes() : [];
  if (slotted.length > 0) return slotted;
  return hasFrames(node) ? [] : [...(node.shadowRoot ?? node).childNodes];
}

/** Copies a form control's current value into attributes, as only those are serialised. */
function copyValue(node: Element, copy: Element): void {
  if (node instanceof HTMLInputElement) {
    copy.setAttribute('value', node.value);
    copy.toggleAttribute('checked', node.checked);
  } else if (node instanceof HTMLOptionElement) {
    copy.toggleAttribute('selected', node.selected);
  } else if (node instanceof HTMLTextAreaElement) {
    copy.textContent = node.value;
  }
}

function hasFrames(
  node: Element,
): node is HTMLCanvasElement | HTMLVideoElement {
  return node instanceof HTMLCanvasElement || node instanceof HTMLVideoElement;
}

/**
 * The current frame as a data URL. It is empty if the frame is blank, as a
 * WebGL canvas is between renders.
 */
function frameOf(node: HTMLCanvasElement | HTMLVideoElement): Promise<string> {
  const { width, height } =
    node instanceof HTMLVideoElement
      ? { width: node.videoWidth, height: node.videoHeight }
      : node;
  if (!width || !height) return Promise.resolve('');
  try {
    const context = blankCanvas({ width, height });
    context.drawImage(node, 0, 0);
    const isBlank = !context
      .getImageData(0, 0, width, height)
      .data.some(Boolean);
    return Promise.resolve(isBlank ? '' : context.canvas.toDataURL());
  } catch (cause) {
    return Promise.reject(unreadable(`a <${node.localName}>`, cause));
  }
}

export async function dataUrlOf(
  url: string,
  signal: AbortSignal,
): Promise<string> {
  if (url.startsWith('data:')) return url;
  try {
    const response = await fetch(url, { signal });
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    const blob = await response.blob();
    return await new Promise((resolve, reject) => {
      const reader = new FileReader();
      reader.onload = () => resolve(reader.result as string);
      reader.onerror = () => reject(reader.error!);
      reader.readAsDataURL(blob);
    });
  } catch (cause) {
    throw unreadable(`the image ${url}`, cause);
  }
}

function unreadable(what: string, cause: unknown): JaneError {
  const reason = `cannot read ${what}: ${messageOf(cause)}`;
  return new JaneError('data', reason, { path: 'print', cause });
}
