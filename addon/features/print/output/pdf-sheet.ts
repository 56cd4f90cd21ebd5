import type { jsPDF } from 'jspdf';
import { JaneError, messageOf } from '../../../lib/support/errors';
import { blankCanvas, release } from '../canvas';
import type { Job } from '../job';
import type { Paint, Shape, TextShape } from '../page/shapes';
import { inPixels } from '../paper';
import type { Box, Size } from '../types';
import { pdfImage } from './pdf-image';
import { EM, lettering } from './pdf-lettering';
import { PdfObjects, type Put } from './pdf-objects';
import type { Sheet } from './sheet';

/** Matches text that every PDF reader's built-in Helvetica can show. */
const BUILT_IN = /^[ -~\u00a1-\u00ac\u00ae-\u00ff–—‘’“”•…€]*$/;

type Library = typeof import('jspdf');

export async function loadJsPdf(): Promise<Library> {
  try {
    return await import('jspdf');
  } catch (cause) {
    const reason = `cannot load jsPDF: ${messageOf(cause)}`;
    throw new JaneError('data', reason, { path: 'print', cause });
  }
}

export class PdfSheet implements Sheet<jsPDF> {
  readonly #library: Library;
  readonly #pdf: jsPDF;
  readonly #objects: PdfObjects;
  readonly #height: number;
  readonly #dpi: number;
  readonly #job: Job;
  readonly #palette = blankCanvas({ width: 1, height: 1 });

  constructor(library: Library, paper: Size, dpi: number, job: Job) {
    this.#library = library;
    this.#pdf = new library.jsPDF({
      unit: 'pt',
      format: [paper.width, paper.height],
      orientation: paper.width > paper.height ? 'landscape' : 'portrait',
      putOnlyUsedFonts: true,
      floatPrecision: 4,
    });
    this.#objects = new PdfObjects(this.#pdf);
    this.#height = paper.height;
    this.#dpi = dpi;
    this.#job = job;
  }

  async addTile(canvas: HTMLCanvasElement, box: Box): Promise<void> {
    this.#place(await pdfImage(canvas, false, this.#job), box);
  }

  async draw(shape: Shape): Promise<void> {
    const pdf = this.#pdf;
    if (shape.kind === 'text') return this.#write(shape);
    if (shape.kind === 'link') {
      const { x, y, width, height } = shape.box;
      pdf.link(x, y, width, height, { url: new URL(shape.url).href });
    } else if (shape.kind === 'picture') {
      const context = blankCanvas(inPixels(shape.box, this.#dpi));
      const { canvas } = context;
      context.drawImage(shape.image, 0, 0, canvas.width, canvas.height);
      this.#place(await pdfImage(canvas, true, this.#job), shape.box);
      release(canvas);
    } else if (shape.kind === 'circle') {
      this.#paint(shape, () => pdf.circle(...shape.at, shape.radius, null));
    } else {
      this.#paint(shape, () => {
        shape.points.forEach((at, index) =>
          index ? pdf.lineTo(...at) : pdf.moveTo(...at),
        );
        if (!shape.isOpen) pdf.close();
      });
    }
  }

  addPage(): void {
    this.#pdf.addPage();
  }

  finish(): Promise<jsPDF> {
    return Promise.resolve(this.#pdf);
  }

  #place(image: (put: Put) => string, { x, y, width, height }: Box): void {
    const bottom = this.#height - y - height;
    this.#objects.paint([width, 0, 0, height, x, bottom], image);
  }

  async #write({ text, at: [x, y], font, color }: TextShape): Promise<void> {
    const pdf = this.#pdf;
    if (!font.family && BUILT_IN.test(text)) {
      const [red, green, blue] = this.#channels(color);
      pdf.setFont('helvetica', (font.weight ?? 400) > 500 ? 'bold' : 'normal');
      pdf
        .setFontSize(font.size)
        .setTextColor(red, green, blue)
        .text(text, x, y);
      return;
    }
    await this.#job.breathe();
    const form = await lettering(text, font);
    const scale = font.size / EM;
    this.#inColor(color, 1, () =>
      this.#objects.paint([scale, 0, 0, scale, x, this.#height - y], form),
    );
  }

  #paint(paint: Paint, outline: () => void): void {
    const { fill, stroke, opacity = 1, lineWidth = 1, dash = [] } = paint;
    const pdf = this.#pdf;
    if (fill) {
      this.#inColor(fill, opacity, () => {
        outline();
        pdf.fill();
      });
    }
    if (stroke && lineWidth > 0) {
      this.#inColor(stroke, opacity, () => {
        pdf.setLineWidth(lineWidth).setLineDashPattern([...dash], 0);
        outline();
        pdf.stroke();
      });
    }
  }

  #inColor(color: string, opacity: number, draw: () => void): void {
    const pdf = this.#pdf;
    const [red, green, blue, alpha] = this.#channels(color);
    const seen = (opacity * alpha) / 255;
    pdf.saveGraphicsState();
    if (seen < 1) {
      const state = { opacity: seen, 'stroke-opacity': seen };
      pdf.setGState(new this.#library.GState(state));
    }
    pdf.setFillColor(red, green, blue).setDrawColor(red, green, blue);
    draw();
    pdf.restoreGraphicsState();
  }

  /** Parses a colour by painting it on a canvas, as the browser knows every CSS syntax. */
  #channels(color: string): [number, number, number, number] {
    const palette = this.#palette;
    palette.clearRect(0, 0, 1, 1);
    palette.fillStyle = color;
    palette.fillRect(0, 0, 1, 1);
    const [red = 0, green = 0, blue = 0, alpha = 0] = palette.getImageData(
      0,
      0,
      1,
      1,
    ).data;
    return [red, green, blue, alpha];
  }
}
