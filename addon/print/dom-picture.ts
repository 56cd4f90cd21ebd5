import { JaneError, messageOf } from '../support/errors';
import type { Size } from './types';

type Styled = Element & ElementCSSInlineStyle;

export interface PictureOptions {
  /** Room around the element, for shadows and overflowing children. */
  bleed?: number;
  /** Overrides on the element itself. */
  style?: Record<string, string>;
  /** For a caller that draws the HTML text itself. */
  hidesText?: boolean;
  signal: AbortSignal;
}

/** An element as an SVG image, which stays sharp at any size. Its looks are read at once. */
export async function pictureOf(
  element: HTMLElement,
  { width, height }: Size,
  options: PictureOptions,
): Promise<HTMLImageElement> {
  const { bleed = 0 } = options;
  const loads: Promise<void>[] = [];
  const copy = frozenCopy(element, options, loads) as HTMLElement;
  const place = { position: 'absolute', margin: '0', inset: `${bleed}px` };
  Object.assign(copy.style, place, options.style);
  await Promise.all(loads);

  const size = `width="${width + 2 * bleed}" height="${height + 2 * bleed}"`;
  const markup = new XMLSerializer().serializeToString(copy);
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" ${size}><foreignObject ${size}>${markup}</foreignObject></svg>`;
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode().catch((cause: unknown) => {
    const reason = `cannot draw a <${element.localName}>: ${messageOf(cause)}`;
    throw new JaneError('data', reason, { path: 'print', cause });
  });
  return image;
}

/** An SVG image sees no stylesheet and fetches nothing, so both go inside. */
function frozenCopy(
  node: Node,
  options: PictureOptions,
  loads: Promise<void>[],
): Node {
  if (!(node instanceof Element)) {
    return document.createTextNode(node instanceof Text ? node.data : '');
  }
  const isHtml = node instanceof HTMLElement;
  const isPicture =
    node instanceof HTMLImageElement || node instanceof HTMLCanvasElement;
  // A new element, so that no custom element is constructed.
  const copy = (
    isHtml
      ? document.createElement(isPicture ? 'img' : 'div')
      : node.cloneNode()
  ) as Styled;
  if (node.localName === 'br') return node.cloneNode();

  const freeze = (target: Styled, from: CSSStyleDeclaration): void => {
    for (const name of from) {
      const value = from.getPropertyValue(name);
      if (name.startsWith('--') || /^(animation|transition)/.test(name))
        continue;
      target.style.setProperty(name, value);
      for (const [, url] of value.matchAll(/url\("((?:https?|blob):.*?)"\)/g)) {
        const swap = (data: string): void => {
          const now = target.style.getPropertyValue(name);
          target.style.setProperty(name, now.replace(url!, data));
        };
        loads.push(dataUrlOf(url!, options.signal).then(swap));
      }
    }
  };
  const generated = (pseudo: string): Node[] => {
    const style = getComputedStyle(node, pseudo);
    if (!isHtml || /^(none|normal|)$/.test(style.content)) return [];
    const span = document.createElement('span');
    freeze(span, style);
    span.textContent = /^"(.*)"$/.exec(style.content)?.[1] ?? '';
    return [span];
  };

  freeze(copy, getComputedStyle(node));
  if (options.hidesText && isHtml)
    copy.style.setProperty('-webkit-text-fill-color', 'transparent');
  if (node instanceof HTMLCanvasElement) {
    copy.setAttribute('src', node.toDataURL());
  } else if (node instanceof HTMLImageElement && node.src) {
    const show = (data: string): void => copy.setAttribute('src', data);
    const url = node.currentSrc || node.src;
    loads.push(dataUrlOf(url, options.signal).then(show));
  }
  const children = [...node.childNodes].map((child) =>
    frozenCopy(child, options, loads),
  );
  copy.append(...generated('::before'), ...children, ...generated('::after'));
  return copy;
}

async function dataUrlOf(url: string, signal: AbortSignal): Promise<string> {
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
    const reason = `cannot read the image ${url}: ${messageOf(cause)}`;
    throw new JaneError('data', reason, { path: 'print', cause });
  }
}
