import { fill, type MapStrings } from '../../../core/session/strings';
import { configError } from '../../../lib/support/errors';
import type { PrintStrings } from '../strings';
import type { Box } from '../types';
import { flow, type Columns } from './legend-flow';
import type { Row } from './legend-rows';
import { MUTED, type Block, type Shape } from './shapes';
import { heightOf, isRightToLeft, type Typesetter } from './typesetter';

const MOST_LINK_LINES = 3;
const LEGEND_WIDTH = 140;

export interface Contents {
  header?: Block;
  footer?: Block;
  title?: string;
  /** Small print under the map. */
  notes: string[];
  link?: string;
  legend?: (width: number) => Row[];
  /** True for an image, which cannot continue its legend on a second page. */
  isOnePage: boolean;
}

export interface Layout {
  map: Box;
  /** The first page has the map. Each shape is made only when its page is drawn. */
  pages: (() => Shape[])[][];
}

/** Shares the room inside the margins; the map gets what is left. */
export function layOut(
  content: Box,
  contents: Contents,
  type: Typesetter,
  words: PrintStrings & MapStrings,
): Layout {
  const { header, footer, title = '', link, isOnePage } = contents;
  const gap = 5 * type.unit;
  const room = { ...content };
  const first: (() => Shape[])[] = [];
  const put = (block: Block | undefined, edge: string, space = gap): void => {
    if (!block?.height) return;
    const y = edge === 'top' ? room.y : room.y + room.height - block.height;
    first.push(() => block.draw([content.x, y]));
    room.height -= block.height + space;
    if (edge === 'top') room.y += block.height + space;
  };

  put(header, 'top');
  put(footer, 'bottom');
  const framed = { box: { ...room }, shapes: [...first] };
  put(titleBlock(title, room.width, type), 'top');
  if (link) put(linkBlock(link, room.width, type, words), 'bottom', 0);
  put(note(contents.notes.join('\n'), room.width, type), 'bottom');

  const columns = columnsOf(content, type);
  const rows = contents.legend?.(columns.width) ?? [];
  const pages = [first];
  if (rows.length > 0) {
    const box = takeLegendBox(room, rows, columns);
    let { placed, rest } = flow(rows, box, columns);
    if (isOnePage && rest.length > 0) {
      box.height -= 2 * heightOf([''], type.font(6.5));
      ({ placed, rest } = flow(rows, box, columns));
      const cut = fill(words.printLegendCut, { count: rest.length });
      const y = box.y + box.height;
      placed.push(() => note(cut, box.width, type).draw([box.x, y]));
      rest = [];
    }
    first.push(...placed);
    while (rest.length > 0) {
      ({ placed, rest } = flow(rest, framed.box, columns));
      pages.push([...framed.shapes, ...placed]);
    }
  }
  if (room.width < 1 || room.height < 1) {
    const reason =
      'the margins, header, footer and text leave no room for the map';
    throw configError('print', reason);
  }
  return { map: room, pages };
}

function columnsOf({ width }: Box, { unit }: Typesetter): Columns {
  const gap = 10 * unit;
  const count = Math.max(1, Math.floor(width / (LEGEND_WIDTH * unit + gap)));
  return { width: (width + gap) / count - gap, gap };
}

/**
 * Takes the legend's box out of `room`. The box goes beside a wide map, or
 * under a tall one, where it is no taller than it needs to be.
 */
function takeLegendBox(room: Box, rows: Row[], columns: Columns): Box {
  if (room.width > room.height && room.width > 2.5 * columns.width) {
    room.width -= columns.width + columns.gap;
    const x = room.x + room.width + columns.gap;
    return { ...room, x, width: columns.width };
  }
  const box = { ...room, height: Math.max(...rows.map((row) => row.height)) };
  while (box.height < room.height / 3 && flow(rows, box, columns).rest.length)
    box.height += room.height / 60;
  // A column must have room for at least one row and its "continued" heading.
  const least = rows.map((row) => row.height + (row.reminder?.height ?? 0));
  box.height = Math.min(Math.max(box.height, ...least), room.height / 2);
  room.height -= box.height + columns.gap;
  return { ...box, y: room.y + room.height + columns.gap };
}

function titleBlock(title: string, width: number, type: Typesetter): Block {
  const font = type.font(17, 700);
  const lines = type.wrap(title, font, width);
  const indent = (line: string): number =>
    isRightToLeft(title) ? width - type.width(line, font) : 0;
  return {
    height: heightOf(lines, font),
    draw: ([x, y]) =>
      type.lines(lines, [x, y], font).map((line) => ({
        ...line,
        at: [x + indent(line.text), line.at[1]],
      })),
  };
}

function note(text: string, width: number, type: Typesetter): Block {
  const font = type.font(6.5);
  const lines = type.wrap(text, font, width);
  return {
    height: heightOf(lines, font),
    draw: (corner) => type.lines(lines, corner, font, MUTED),
  };
}

/** The URL is spelled out, unless it is too long for anyone to type. */
function linkBlock(
  url: string,
  width: number,
  type: Typesetter,
  { printLink }: PrintStrings,
): Block {
  const spelled = note(`${printLink}: ${url}`, width, type);
  const label = note(printLink, width, type);
  const block =
    spelled.height > MOST_LINK_LINES * label.height + 0.01 ? label : spelled;
  const { height } = block;
  return {
    height,
    draw: ([x, y]) => [
      ...block.draw([x, y]),
      { kind: 'link', url, box: { x, y, width, height } },
    ],
  };
}
