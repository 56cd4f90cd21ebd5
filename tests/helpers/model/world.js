import { cartoAccount } from '../carto';
import {
  basemap,
  BLUE,
  collection,
  css,
  fill,
  GREEN,
  pngUrl,
  point,
  RED,
  square,
  WHITE,
} from '../fixtures';
import { scripted } from '../scripted';

export const ZONES = ['C1', 'C2', 'a,b'];
/** The middles of three squares in a row, which every group overlaps. */
export const PLACES = [-12, 0, 12].map((lng) => [lng, 0]);

const GREY = [99, 99, 99, 255];
const ZONE = { type: 'multi-select', column: 'zone' };
const FLOORS = { type: 'range', column: 'floors' };

const rowAt = (lat) =>
  collection(
    PLACES.map(([lng], at) => ({
      ...square([lng + lat, lat], { zone: ZONES[at], floors: at + 1 }),
      id: at + 1,
    })),
  );

const lotsSql = (lat) => `SELECT zone, floors,
    ST_Transform(ST_SetSRID(ST_Point(floors * 12 - 24, ${lat}), 4326), 3857) AS the_geom_webmercator
  FROM (VALUES ('C1', 1), ('C2', 2), ('a,b', 3)) AS lots (zone, floors)`;

/** Without transitions, a map at rest shows its final colours. */
const still = (style) => ({ ...style, transition: { duration: 0 } });

/**
 * Basemaps, and several editions of each of some groups, that between them fetch
 * in every way a group can. All of it comes over a line that `suffer` makes bad.
 */
export async function createWorld() {
  const line = `${location.origin}/flaky/${crypto.randomUUID()}`;
  const over = ({ url }) => url.replace(location.origin, line);
  const served = async (body) => over(await scripted({ body }));
  const [north, south, rates, night, account] = await Promise.all([
    served(rowAt(2)),
    served(rowAt(-2)),
    served(ZONES.map((zone, rate) => ({ zone, rate }))),
    served(still(basemap(GREY))),
    cartoAccount({ tilejson: false }),
  ]);

  async function load(signal) {
    const response = await fetch(south, { signal });
    if (!response.ok) throw new Error(response.statusText);
    return response.json();
  }

  const editions = [
    [
      {
        id: 'zoning',
        type: 'geojson',
        data: rowAt(0),
        layers: [
          { layer: fill('zoning', RED), clickable: true, highlightable: true },
          { layer: { id: 'edges', type: 'line' }, displayName: 'Edges' },
        ],
        filters: [ZONE, FLOORS],
      },
      { data: rowAt(1) },
      { layers: [{ layer: fill('zoning', GREEN), clickable: true }] },
      { filters: [{ ...ZONE, default: ['C2'] }] },
      { opacity: 0.5, before: 'roads' },
    ],
    [
      {
        id: 'parks',
        type: 'geojson',
        data: north,
        layers: [fill('shared', GREEN)],
        filters: [ZONE],
      },
      { data: south },
      { visible: false },
    ],
    [
      {
        id: 'aerials',
        sources: [{ id: 'parks', type: 'geojson', data: north }],
        layerVisibilityType: 'singleton',
        layers: [fill('shared', BLUE), fill('old', GREY)],
        visible: false,
      },
      { layers: [fill('old', GREY), fill('new', WHITE)] },
      { visible: true },
    ],
    [
      { id: 'lazy', type: 'geojson', load, layers: [fill('lazy', BLUE)] },
      { visible: false },
      { layers: [fill('lazy', RED, { before: 'zoning' })] },
    ],
    [
      {
        id: 'rates',
        type: 'geojson',
        data: rowAt(-4),
        layers: [{ layer: { id: 'rates', type: 'fill' }, clickable: true }],
        join: { url: rates, key: 'zone', featureKey: 'zone', value: 'rate' },
        colorBy: [
          { id: 'low', thresholds: [1], palette: [css(RED), css(BLUE)] },
          { id: 'high', thresholds: [2], palette: [css(GREEN), css(GREY)] },
        ],
      },
      { data: south },
    ],
    [
      {
        id: 'lots',
        type: 'carto',
        sql: lotsSql(5),
        maxzoom: 0,
        layers: [{ id: 'lots', type: 'circle' }],
        filters: [ZONE, FLOORS],
      },
      { sql: lotsSql(-5) },
    ],
    [
      {
        id: 'pin',
        type: 'geojson',
        data: point([0, 8]),
        icons: { pin: pngUrl(RED) },
        layers: [
          { id: 'pin', type: 'symbol', layout: { 'icon-image': 'pin' } },
        ],
      },
      { icons: { pin: pngUrl(BLUE) } },
    ],
  ].map(([first, ...changes]) => [
    first,
    ...changes.map((change) => ({ ...first, ...change })),
  ]);

  return {
    editions,
    args: {
      url: true,
      groups: editions.map(([first]) => first),
      carto: { url: over(account), handshakesPerSecond: 1000 },
      basemaps: [
        { id: 'day', style: still(basemap(WHITE)) },
        { id: 'night', style: night },
        { id: 'blank', style: still({ version: 8, sources: {}, layers: [] }) },
      ],
    },
    /** Sets what befalls the next requests. See tests/server/flaky.js. */
    suffer: (mishaps) =>
      fetch(line, { method: 'PUT', body: JSON.stringify(mishaps) }),
  };
}
