import { blankCanvas } from '../canvas';
import { POINTS_PER_CSS_PIXEL as POINTS } from '../paper';
import type { TextShape } from './shapes';
import { cssFont } from './typesetter';

interface Run {
  text: string;
  left: number;
  top: number;
}

/** The HTML text in an element, line by line, where the browser laid it out. */
export function textShapesIn(root: HTMLElement): TextShape[] {
  const origin = root.getBoundingClientRect();
  const context = blankCanvas({ width: 1, height: 1 });
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const shapes: TextShape[] = [];

  while (walker.nextNode()) {
    const node = walker.currentNode as Text;
    if (!(node.parentElement instanceof HTMLElement)) continue;
    const style = getComputedStyle(node.parentElement);
    // Text that is meant only for screen readers is usually clipped to one pixel, and is skipped.
    const isClipped =
      style.overflow !== 'visible' &&
      node.parentElement.getBoundingClientRect().width <= 1;
    if (style.visibility !== 'visible' || isClipped) continue;
    const pixels = parseFloat(style.fontSize);
    const font = {
      size: pixels * POINTS,
      weight: Number(style.fontWeight),
      isItalic: style.fontStyle !== 'normal',
      family: style.fontFamily,
    };
    context.font = cssFont(font, pixels);
    const ascent = context.measureText('').fontBoundingBoxAscent;
    // Spaced letters are placed one by one.
    const isSpaced = parseFloat(style.letterSpacing) > 0;

    for (const { text, left, top } of runsOf(node, isSpaced)) {
      shapes.push({
        kind: 'text',
        text: transformed(text.replace(/\s+/g, ' '), style.textTransform),
        at: [(left - origin.x) * POINTS, (top + ascent - origin.y) * POINTS],
        font,
        color: style.color,
      });
    }
  }
  return shapes;
}

function runsOf(node: Text, isSpaced: boolean): Run[] {
  const range = document.createRange();
  const runs: Run[] = [];
  let gap = '';
  for (const { segment, index } of new Intl.Segmenter().segment(node.data)) {
    if (!segment.trim()) {
      gap = ' ';
      continue;
    }
    range.setStart(node, index);
    range.setEnd(node, index + segment.length);
    const rect = [...range.getClientRects()].at(-1);
    if (!rect) continue;
    const run = runs.at(-1);
    if (run && !isSpaced && Math.abs(run.top - rect.top) < rect.height / 2) {
      run.text += gap + segment;
      run.left = Math.min(run.left, rect.left);
    } else {
      runs.push({ text: segment, left: rect.left, top: rect.top });
    }
    gap = '';
  }
  return runs;
}

function transformed(text: string, transform: string): string {
  if (transform === 'uppercase') return text.toUpperCase();
  if (transform === 'lowercase') return text.toLowerCase();
  if (transform !== 'capitalize') return text;
  return text.replace(/(^| )\p{L}/gu, (start) => start.toUpperCase());
}
