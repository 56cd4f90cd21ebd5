import { JaneError, messageOf } from '../support/errors';
import { isList } from '../support/objects';
import { Pacer, type Pacing } from '../support/pacer';
import type { Rule } from '../support/rule';
import { readText } from '../tables/decode';
import { tableError } from '../tables/errors';
import { contentOf, type FileInput } from '../tables/limits';
import { checkOptions, LIMIT } from '../tables/options';
import { Collector } from './collector';
import { readGeoJson } from './geojson';
import { isZip, unpackKml } from './kmz';
import { readCsv } from './table';
import type { FileFeatures, FileOptions, NamedFile } from './types';
import type { Reading } from './reading';
import { declaredEncoding, readXml } from './xml';

const NAME: Rule = ['a name', (value) => typeof value === 'string'];
const ORDER: Rule = [
  '"latitude-first" or "longitude-first"',
  (value) => value === 'latitude-first' || value === 'longitude-first',
];
const RULES = {
  maxUnpackedBytes: LIMIT,
  geometry: NAME,
  coordinateOrder: ORDER,
  latitude: NAME,
  longitude: NAME,
  object: NAME,
};
const XML = /^\s*<[?!a-z]/i;
const JSON_START = /^\s*(\/[/*]|```(geo|topo)?json|\{|\[\s*([[\]{"\d]|null))/;
const SHAPEFILE = [0, 0, 0x27, 0x0a];

/**
 * Reads GeoJSON, TopoJSON, CSV, TSV, GPX, KML or KMZ. The content decides the
 * format; `fileName` names the file in errors.
 */
export async function readFeatures(
  bytes: FileInput | readonly NamedFile[],
  fileName = 'file',
  options: FileOptions & Pacing = {},
): Promise<FileFeatures> {
  checkOptions(options, RULES);
  const pacer = new Pacer(options);
  const reading = { options, pacer, found: new Collector() };
  try {
    const inputs = isList(bytes)
      ? bytes.map((file) => (file instanceof Blob ? file : file.bytes))
      : [bytes];
    for (const input of inputs) {
      const content = await contentOf(input, options.maxBytes);
      const parts = isZip(content)
        ? await unpackKml(content, reading)
        : [content];
      for (const part of parts) await readContent(part, reading);
    }
    const result = reading.found.finish();
    pacer.finish();
    return result;
  } catch (cause) {
    options.signal?.throwIfAborted();
    const reason = messageOf(cause).replace(/^file: /, '');
    throw new JaneError('data', reason, { path: fileName, cause });
  }
}

async function readContent(
  content: Uint8Array | string,
  reading: Reading,
): Promise<void> {
  const { options, pacer } = reading;
  if (SHAPEFILE.every((byte, at) => content[at] === byte))
    throw tableError('file', 'this is a shapefile. Save it as GeoJSON');
  const text = await readText(
    content,
    pacer.until(0.05),
    options.encoding ?? declaredEncoding(content),
    { ...options, onWarning: (warning) => reading.found.warn(warning) },
  );
  if (XML.test(text)) return readXml(text, reading);
  if (JSON_START.test(text)) return readGeoJson(text, reading);
  return readCsv(text, reading);
}
