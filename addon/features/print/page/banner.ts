import { configError } from '../../../lib/support/errors';
import type { Paper } from '../check';
import { pictureOf, whenLaidOut } from '../dom-picture';
import type { Job } from '../job';
import { offstage } from '../offstage';
import { paperSize, POINTS_PER_CSS_PIXEL as POINTS } from '../paper';
import type { PrintOrder } from '../types';
import { planScaling, ratiosBetween } from './banner-scaling';
import { textShapesIn } from './banner-text';
import type { Block, Shape } from './shapes';

/**
 * Lays out a header or a footer. Its boxes and images become a picture, and its
 * words are drawn over that as real text.
 */
export async function bannerOf(
  which: 'header' | 'footer',
  order: PrintOrder,
  paper: Paper,
  job: Job,
): Promise<Block | undefined> {
  const banner = order[which];
  if (!banner) return undefined;
  const path = `print.${which}`;
  const { html, baseline, handlers, onClone } = banner;
  if (typeof html !== 'string' && !(html instanceof Element))
    throw configError(`${path}.html`, 'expected an element or markup');
  const { formats } = order.host;
  const original = baseline
    ? paperSize(
        baseline.format,
        baseline.orientation,
        formats,
        `${path}.baseline`,
      )
    : paper;
  const ratios = ratiosBetween(original, paper);

  const stage = offstage();
  try {
    const root = stage.appendChild(document.createElement('div'));
    Object.assign(root.style, { display: 'flow-root', color: '#000' });
    if (typeof html === 'string') root.innerHTML = html;
    else root.append(cloneOf(html));
    const isOne = root.children.length === 1;
    const clone = isOne ? (root.firstElementChild as HTMLElement) : root;
    // The app may keep the original element hidden.
    if (isOne) clone.hidden = false;

    const { width } = paper.content;
    root.style.width = `${width / POINTS / ratios.widthRatio}px`;
    await job.wait(`the ${which}'s images`, whenLaidOut(root));
    const applyScaling = planScaling(root, ratios, handlers, path);
    root.style.width = `${width / POINTS}px`;
    applyScaling();
    await job.wait(
      `the ${which}'s callback`,
      Promise.resolve(onClone?.(clone)),
    );
    await job.wait(`the ${which}'s images`, whenLaidOut(root));

    root.normalize();
    const size = root.getBoundingClientRect();
    if (size.height === 0)
      throw configError(path, 'it has no height; is it hidden by a style?');
    const texts = textShapesIn(root);
    const options = { hidesText: true, signal: job.signal };
    const image = await job.wait(
      `the ${which}`,
      pictureOf(root, size, options),
    );
    const height = size.height * POINTS;
    return {
      height,
      draw: ([x, y]) => [
        { kind: 'picture', image, box: { x, y, width, height } },
        ...texts.map((text): Shape => ({
          ...text,
          at: [x + text.at[0], y + text.at[1]],
        })),
      ],
    };
  } finally {
    stage.remove();
  }
}

function cloneOf(element: Element): Node {
  if (element instanceof HTMLTemplateElement)
    return element.content.cloneNode(true);
  const clone = element.cloneNode(true) as Element;
  // A cloned canvas is blank.
  const originals = element.querySelectorAll('canvas');
  clone.querySelectorAll('canvas').forEach((canvas, index) => {
    if (canvas.width && canvas.height)
      canvas.getContext('2d')?.drawImage(originals[index]!, 0, 0);
  });
  return clone;
}
