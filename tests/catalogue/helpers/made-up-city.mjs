// One tile of a city: four blocks of four lots, between streets.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { BASEMAPS } from './folder.mjs';
import { encodeTile, LINE, POLYGON } from './made-up-tiles.mjs';

const EXTENT = 4096;
const STREETS = [0, EXTENT / 2, EXTENT];
const LOT = { width: 460, height: 1840 };
const SETBACK = 104;

function box(left, top, width, height, tags) {
  const [right, bottom] = [left + width, top + height];
  const ring = [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
    [left, top],
  ];
  return { type: POLYGON, geometry: [ring], tags };
}

const plots = Array.from({ length: 16 }, (_, index) => ({
  left: STREETS[(index >> 2) % 2] + SETBACK + (index % 4) * LOT.width,
  top: STREETS[index >> 3] + SETBACK,
}));

/** Features by CARTO source-layer. Lots are numbered from 1, and an amendment covers lots 7 and 8. */
export const CITY = {
  pluto: plots.map(({ left, top }, index) => ({
    ...box(left, top, LOT.width, LOT.height, {
      bbl: index + 1,
      address: `${index + 1} Main Street`,
    }),
    id: index + 1,
  })),
  'zoning-map-amendments': [box(plots[6].left, 0, 1100, 2300, {})],
};

/** The view is tile 16/32768/32767, whose corner is at 0, 0. */
function lngLatOf(x, y) {
  const degrees = 360 / 2 ** 16 / EXTENT;
  return [x * degrees, (EXTENT - y) * degrees];
}

/** The middle of a lot, which its building covers. */
export function placeOfLot(number) {
  const { left, top } = plots[number - 1];
  return lngLatOf(left + LOT.width / 2, top + LOT.height / 2);
}

export const CROSSROADS = lngLatOf(STREETS[1], STREETS[1]);

function basemapTile() {
  const tags = { class: 'minor', name: 'Main', 'name:latin': 'Main' };
  const street = (...ends) => ({ type: LINE, geometry: [ends], tags });
  const streets = STREETS.flatMap((at) => [
    street([0, at], [EXTENT, at]),
    street([at, 0], [at, EXTENT]),
  ]);
  const building = plots.map(({ left, top }) =>
    box(left + 60, top + 300, LOT.width - 120, LOT.height - 600, {
      render_height: 10,
      render_min_height: 0,
    }),
  );
  return encodeTile({
    transportation: streets,
    transportation_name: streets,
    building,
  });
}

/** A real style as a basemap, with only its hosts changed: to stand-ins that draw the city. */
export async function realBasemap({ context, origin }, id) {
  const style = JSON.parse(readFileSync(path.join(BASEMAPS, `${id}.json`)));
  const base = `${origin}/stand-in`;
  await context.route(/\/stand-in\/city\//, (route) =>
    route.fulfill({ body: basemapTile() }),
  );
  const sources = Object.entries(style.sources).map(([name, { type }]) => [
    name,
    { type, tiles: [`${base}/city/{z}/{x}/{y}`] },
  ]);
  return {
    id,
    style: {
      ...style,
      sources: Object.fromEntries(sources),
      glyphs: `${base}/glyphs/{fontstack}/{range}`,
      sprite: `${base}/sprite`,
    },
  };
}
