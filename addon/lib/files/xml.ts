import { quoted, tableError } from '../tables/errors';
import { LIMITS, tooDeep } from '../tables/limits';
import { gpxReader } from './gpx';
import { kmlReader } from './kml';
import { loaded } from '../support/load';
import { loadPlainText } from './plain-text';
import type { Reading } from './reading';
import { XmlElement, type ElementReader } from './xml-element';

const PIECE = 50_000;
const DESCRIBED = /[<:"]desc(ription)?[\s>"]/;
const BARE_AMPERSAND = /&(?!#?\w+;)/;
const CDATA_OR_AMPERSAND = /<!\[CDATA\[.*?(?:\]\]>|$)|&(?!#?\w+;)/gs;
const KML_ROOTS = ['kml', 'Document', 'Folder', 'Placemark'];

/**
 * The encoding that an XML declaration names. Undefined for UTF-8 and UTF-16,
 * which are detected from the bytes.
 */
export function declaredEncoding(
  content: Uint8Array | string,
): string | undefined {
  if (typeof content === 'string') return undefined;
  const start = String.fromCharCode(...content.subarray(0, 200));
  const label = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(start)?.[1];
  return label && !/^utf/i.test(label) ? label : undefined;
}

/** Scripts write names such as "B & B" and addresses with queries without escaping them. */
function withAmpersandsEscaped(text: string): string {
  if (!BARE_AMPERSAND.test(text)) return text;
  return text.replace(CDATA_OR_AMPERSAND, (match) =>
    match === '&' ? '&amp;' : match,
  );
}

/** Reads KML or GPX as a stream, so that only the current feature is held as elements. */
export async function readXml(source: string, reading: Reading): Promise<void> {
  const text = withAmpersandsEscaped(source);
  const { maxDepth = LIMITS.maxDepth } = reading.options;
  if (/^\s*<(!doctype html|html)/i.test(text))
    throw tableError('file', 'this is a web page, perhaps an error page');
  const [{ SaxesParser }, { kml }, plainText] = await Promise.all([
    loaded('XML', import('saxes')),
    loaded('KML', import('@tmcw/togeojson')),
    DESCRIBED.test(text) ? loadPlainText() : String,
  ]);

  // XML allows nothing before its declaration, but files have blank lines there.
  const start = text.search(/\S/);
  const blankLines = text.slice(0, start).split('\n').length - 1;
  const parser = new SaxesParser();
  const line = (): number => parser.line + blankLines;
  const open: XmlElement[] = [];
  const lines: number[] = [];
  let read: ElementReader | undefined;

  function readerFor(root: string): ElementReader {
    if (root === 'gpx') return gpxReader(reading.found, plainText);
    if (KML_ROOTS.includes(root))
      return kmlReader(reading.found, kml, plainText);
    const reason = `this XML is not KML or GPX: its root is ${quoted(root)}`;
    throw tableError('file', reason);
  }

  parser.ENTITIES['nbsp'] = '\u00a0';
  parser.on('error', ({ message }) => {
    const reason = message.replace(/^\d+:\d+: |\.$/g, '');
    const hint = /entity/.test(reason) ? '. Write "&" as "&amp;"' : '';
    throw tableError(`line ${line()}`, `not valid XML: ${reason}${hint}`);
  });
  parser.on('doctype', (doctype) => {
    if (!doctype.includes('<!ENTITY')) return;
    const reason = 'it declares XML entities, which are never expanded';
    throw tableError('file', `${reason}. Remove the DOCTYPE`);
  });
  parser.on('opentag', ({ name, attributes }) => {
    const tagName = name.slice(name.indexOf(':') + 1);
    read ??= readerFor(tagName);
    lines.push(line());
    if (open.push(new XmlElement(tagName, attributes)) > maxDepth)
      throw tooDeep(`line ${line()}`, maxDepth);
  });
  const onText = (piece: string): void => {
    // Indentation would pile up in an element whose children are dropped.
    if (piece === ' ' || piece.trim()) open.at(-1)?.appendText(piece);
  };
  parser.on('text', onText);
  parser.on('cdata', onText);
  parser.on('closetag', () => {
    const element = open.pop()!;
    if (!read!(element, open, lines.pop()!))
      open.at(-1)?.childNodes.push(element);
  });

  reading.pacer.until(1);
  for (let at = start; at < text.length; at += PIECE) {
    parser.write(text.slice(at, at + PIECE));
    await reading.pacer.rest(at / text.length);
  }
  parser.close();
}
