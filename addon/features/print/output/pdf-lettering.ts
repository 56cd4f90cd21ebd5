// This file writes text that the PDF's built-in font lacks. The browser shapes
// the text, its outlines are traced, and an invisible font over them keeps it
// searchable.
import { blankCanvas, release } from '../canvas';
import { offstage } from '../offstage';
import type { Font } from '../page/shapes';
import { cssFont, isRightToLeft } from '../page/typesetter';
import { byteString, deflate, type Put } from './pdf-objects';
import { trace } from './trace';

/** One em is this many units of the form XObject. */
export const EM = 128;
const MOST_WIDTH = 16_000;
const CODES_PER_FONT = 100;

interface Letter {
  text: string;
  left: number;
  width: number;
}

/** A form XObject with its origin at the left end of the baseline. It is filled in the current colour. */
export async function lettering(
  text: string,
  font: Font,
): Promise<(put: Put) => string> {
  const letters = lettersOf(text, font);
  const width = Math.max(...letters.map((each) => each.left + each.width));
  const runs: Letter[][] = [];
  while (letters.length > 0) runs.push(letters.splice(0, CODES_PER_FONT));

  const hidden = runs.map((run, index) => {
    const codes = run.map((_, code) => hex(code + 1, 2)).join('');
    const start = run[0]!.left.toFixed(2);
    return `BT 3 Tr /T${index} ${EM} Tf ${start} 0 Td <${codes}> Tj ET`;
  });
  const content = [outlinesOf(text, font, width), ...hidden].join('\n');
  const stream = await byteString(
    await deflate([new TextEncoder().encode(content)]),
  );

  return (put) => {
    const fonts = runs.map((run, index) => `/T${index} ${fontOf(run, put)}`);
    const box = [-EM, -EM, Math.ceil(width) + EM, 2 * EM].join(' ');
    return put(
      `/Type /XObject /Subtype /Form /BBox [${box}] /Filter /FlateDecode /Resources <</Font <<${fonts.join(' ')}>>>>`,
      stream,
    );
  };
}

function outlinesOf(text: string, font: Font, width: number): string {
  const scale = Math.min(1, MOST_WIDTH / (width + EM));
  const size = EM * scale;
  const context = blankCanvas({
    width: width * scale + size,
    height: 2.2 * size,
  });
  const [left, baseline] = [size / 2, 1.5 * size];
  context.font = cssFont(font, size);
  context.direction = isRightToLeft(text) ? 'rtl' : 'ltr';
  context.textAlign = 'left';
  context.fillText(text, left, baseline);
  const { canvas } = context;
  const outlines = trace(
    context.getImageData(0, 0, canvas.width, canvas.height),
  );
  release(canvas);

  const paths = outlines.map((points) => {
    const steps = points.map(([x, y], index) => {
      const at = [(x - left) / scale, (baseline - y) / scale];
      return `${at.map((each) => each.toFixed(1)).join(' ')} ${index ? 'l' : 'm'}`;
    });
    return `${steps.join(' ')} h`;
  });
  return paths.length > 0 ? `${paths.join('\n')} f*` : '';
}

/** The letters from left to right as they are seen, which is the order that PDF readers expect. */
function lettersOf(text: string, font: Font): Letter[] {
  const stage = offstage();
  Object.assign(stage.style, { font: cssFont(font, EM), whiteSpace: 'pre' });
  stage.dir = isRightToLeft(text) ? 'rtl' : 'ltr';
  const node = stage.appendChild(document.createTextNode(text));
  const origin = stage.getBoundingClientRect().left;
  const range = document.createRange();
  const letters = [...new Intl.Segmenter().segment(text)].map(
    ({ segment, index }) => {
      range.setStart(node, index);
      range.setEnd(node, index + segment.length);
      // Where the text changes direction, a range also has an empty box in the
      // other run, so the widest box is used.
      const [box] = [...range.getClientRects()].sort(
        (a, b) => b.width - a.width,
      );
      const { left = origin, width = 0 } = box ?? {};
      return { text: segment, left: left - origin, width };
    },
  );
  stage.remove();
  return letters.sort((a, b) => a.left - b.left);
}

/** A Type 3 font of empty glyphs, one for each letter. */
function fontOf(letters: Letter[], put: Put): string {
  const widths = letters.map(({ width }) => Math.round((1000 * width) / EM));
  const blank = put('', '0 0 0 -200 1000 800 d1');
  const names = letters.map((_, index) => `/g${index}`);
  const meanings = letters.map(
    ({ text }, index) => `<${hex(index + 1, 2)}> <${utf16(text)}>`,
  );
  const cmap = `/CIDInit /ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def
/CMapName /Adobe-Identity-UCS def /CMapType 2 def
1 begincodespacerange <00> <ff> endcodespacerange
${letters.length} beginbfchar
${meanings.join('\n')}
endbfchar endcmap CMapName currentdict /CMap defineresource pop end end`;

  return put(`/Type /Font /Subtype /Type3 /FontBBox [0 -200 1000 800]
/FontMatrix [0.001 0 0 0.001 0 0] /FirstChar 1 /LastChar ${letters.length}
/Widths [${widths.join(' ')}] /Encoding <</Differences [1 ${names.join(' ')}]>>
/CharProcs <<${names.map((name) => `${name} ${blank}`).join(' ')}>>
/ToUnicode ${put('', cmap)}`);
}

function utf16(text: string): string {
  return text.replace(/[^]/g, (unit) => hex(unit.charCodeAt(0), 4));
}

function hex(value: number, digits: number): string {
  return value.toString(16).padStart(digits, '0');
}
