import { gzipSync } from 'node:zlib';
import geojsonvt from 'geojson-vt';
import { zxyToTileId } from 'pmtiles';
import vtpbf from 'vt-pbf';

const HEADER_BYTES = 127;
const [GZIP, MVT] = [2, 1];

/** A PMTiles version 3 archive of one layer, small enough to need no leaf directory. */
export function archiveOf(name, data, maxZoom, metadata) {
  const tiles = cutTiles(name, data, maxZoom);
  const root = gzipSync(directoryOf(tiles));
  const about = gzipSync(
    JSON.stringify({ vector_layers: [{ id: name, fields: {} }], ...metadata }),
  );
  const sections = [
    root,
    about,
    Buffer.alloc(0),
    Buffer.concat(tiles.map(({ bytes }) => bytes)),
  ];

  const header = Buffer.alloc(HEADER_BYTES);
  header.write('PMTiles\x03');
  let offset = HEADER_BYTES;
  const places = sections.flatMap(({ length }) => [
    (offset += length) - length,
    length,
  ]);
  [...places, tiles.length, tiles.length, tiles.length].forEach(
    (number, index) => header.writeBigUInt64LE(BigInt(number), 8 + 8 * index),
  );
  header.set([1, GZIP, GZIP, MVT, 0, maxZoom], 96);
  [-180, -85, 180, 85].forEach((degrees, index) =>
    header.writeInt32LE(degrees * 1e7, 102 + 4 * index),
  );
  return Buffer.concat([header, ...sections]);
}

function cutTiles(name, data, maxZoom) {
  const index = geojsonvt(data, { maxZoom });
  const tiles = [];
  for (let z = 0; z <= maxZoom; z++) {
    for (let cell = 0; cell < 4 ** z; cell++) {
      const [x, y] = [cell % 2 ** z, Math.floor(cell / 2 ** z)];
      const tile = index.getTile(z, x, y);
      if (!tile?.features.length) continue;
      const bytes = gzipSync(
        vtpbf.fromGeojsonVt({ [name]: tile }, { version: 2 }),
      );
      tiles.push({ id: zxyToTileId(z, x, y), bytes });
    }
  }
  return tiles.sort((a, b) => a.id - b.id);
}

/** Columns of id steps, run lengths, sizes and offsets, where 0 means "next". */
function directoryOf(tiles) {
  const numbers = [
    tiles.length,
    ...tiles.map(({ id }, index) => id - (tiles[index - 1]?.id ?? 0)),
    ...tiles.map(() => 1),
    ...tiles.map(({ bytes }) => bytes.length),
    ...tiles.map((_, index) => (index === 0 ? 1 : 0)),
  ];
  return Buffer.from(numbers.flatMap(varint));
}

function varint(number) {
  return number < 128
    ? [number]
    : [(number & 127) | 128, ...varint(number >>> 7)];
}
