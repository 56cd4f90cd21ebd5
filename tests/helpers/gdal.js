import fs from 'node:fs';

const METRES_PER_DEGREE = 111_320;

/** A file that GDAL wrote. */
export const gdalFile = (name) =>
  new Uint8Array(fs.readFileSync(`tests/dummy/public/gdal/${name}`));

/** What GDAL makes of those files, and of positions in many coordinate systems. */
export const GDAL = JSON.parse(
  fs.readFileSync('tests/lib/files/gdal/answers.json'),
);

export function metresBetween([x1, y1], [x2, y2]) {
  const across = (x1 - x2) * Math.cos((y1 * Math.PI) / 180);
  return Math.hypot(across, y1 - y2) * METRES_PER_DEGREE;
}
