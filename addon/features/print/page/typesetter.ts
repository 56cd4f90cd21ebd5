import { blankCanvas } from '../canvas';
import type { Size } from '../types';
import { INK, type Font, type TextShape, type XY } from './shapes';

const LINE_HEIGHT = 1.3;
const A4_WIDTH = 595;
const MEASURED_AT = 100;

export function cssFont(font: Font, pixels: number): string {
  const { weight = 400, isItalic, family = 'Helvetica, Arial' } = font;
  const slant = isItalic ? 'italic' : 'normal';
  return `${slant} ${weight} ${pixels}px ${family}, sans-serif`;
}

export function isRightToLeft(text: string): boolean {
  return /^\P{L}*[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/u.test(text);
}

/** Measures and breaks text, in sizes that suit one paper. */
export class Typesetter {
  /** The factor for sizes that were designed for A4. It grows more slowly than the paper does. */
  readonly unit: number;

  readonly #family: string | undefined;
  readonly #context = blankCanvas({ width: 1, height: 1 });
  readonly #words = new Intl.Segmenter(undefined, { granularity: 'word' });
  readonly #letters = new Intl.Segmenter();

  constructor({ width, height }: Size, family?: string) {
    this.unit = (Math.min(width, height) / A4_WIDTH) ** 0.6;
    this.#family = family;
  }

  font(size: number, weight?: number): Font {
    return { size: size * this.unit, weight, family: this.#family };
  }

  width(text: string, font: Font): number {
    this.#context.font = cssFont(font, MEASURED_AT);
    return (this.#context.measureText(text).width * font.size) / MEASURED_AT;
  }

  /** Breaks between words, and inside one that is too long. */
  wrap(text: string, font: Font, width: number): string[] {
    const fits = (line: string): boolean =>
      this.width(line.trimEnd(), font) <= width;
    const clean = text.normalize().replace(/[^\S\n]+|[^\P{Cc}\n]/gu, ' ');
    return clean.split('\n').flatMap((paragraph) => {
      const lines = [''];
      const pieces = (paragraph.match(/\S+ */g) ?? [])
        .flatMap((word) => (fits(word) ? word : split(this.#words, word)))
        .flatMap((word) => (fits(word) ? word : split(this.#letters, word)));
      for (const piece of pieces) {
        const line = lines.pop()!;
        if (!line || fits(line + piece)) lines.push(line + piece);
        else lines.push(line, piece);
      }
      return lines.map((line) => line.trim()).filter(Boolean);
    });
  }

  /** Lines under one another, from their top left corner. */
  lines(lines: string[], [x, y]: XY, font: Font, color = INK): TextShape[] {
    return lines.map((text, index) => {
      const at: XY = [x, y + font.size * (LINE_HEIGHT * index + 1)];
      return { kind: 'text', text, at, font, color };
    });
  }
}

export function heightOf(lines: readonly string[], font: Font): number {
  return lines.length * font.size * LINE_HEIGHT;
}

function split(segmenter: Intl.Segmenter, text: string): string[] {
  return [...segmenter.segment(text)].map(({ segment }) => segment);
}
