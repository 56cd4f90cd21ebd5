import type { jsPDF } from 'jspdf';

/** The part of `pdf.internal` that jsPDF's own plugins use. */
interface PluginApi {
  newObject(): number;
  write(...words: string[]): void;
  events: { subscribe(topic: string, listener: () => void): unknown };
}

/** Writes one object, and returns a reference to it. A stream is a string of bytes. */
export type Put = (entries: string, stream?: string) => string;

/** Adds images and forms that are already encoded; jsPDF would encode them again, blocking the page. */
export class PdfObjects {
  readonly #api: PluginApi;
  readonly #writers: ((put: Put) => string)[] = [];

  constructor(pdf: jsPDF) {
    const api = (this.#api = pdf.internal as unknown as PluginApi);
    const put: Put = (entries, stream) => {
      const id = api.newObject();
      if (stream === undefined) api.write(`<<${entries}>>`);
      else {
        api.write(`<<${entries} /Length ${stream.length}>>\nstream`);
        api.write(stream);
        api.write('endstream');
      }
      api.write('endobj');
      return `${id} 0 R`;
    };

    let references: string[] = [];
    api.events.subscribe('putResources', () => {
      references = this.#writers.map((write) => write(put));
    });
    api.events.subscribe('putXobjectDict', () => {
      references.forEach((to, index) => api.write(`/Jane${index} ${to}`));
    });
  }

  /** Paints an XObject on the current page, through a PDF matrix. */
  paint(matrix: readonly number[], write: (put: Put) => string): void {
    const index = this.#writers.push(write) - 1;
    const numbers = matrix.map((each) => each.toFixed(5)).join(' ');
    this.#api.write(`q ${numbers} cm /Jane${index} Do Q`);
  }
}

export async function byteString(blob: Blob): Promise<string> {
  const bytes = new Uint8Array(await blob.arrayBuffer());
  const pieces = [];
  for (let at = 0; at < bytes.length; at += 8192) {
    const codes = bytes.subarray(at, at + 8192) as unknown as number[];
    pieces.push(String.fromCharCode.apply(null, codes));
  }
  return pieces.join('');
}

/** The bytes of a /FlateDecode stream. */
export async function deflate(
  chunks: AsyncIterable<BufferSource> | Iterable<BufferSource>,
): Promise<Blob> {
  const { readable, writable } = new CompressionStream('deflate');
  const output = new Response(readable).blob();
  const writer = writable.getWriter();
  for await (const chunk of chunks) await writer.write(chunk);
  await writer.close();
  return output;
}
