import assert from 'node:assert/strict';
import { CENTER } from './catalogue-map.mjs';

const SPOT = `ST_Transform(ST_Point(${CENTER.join()}, 4326), 3857)`;

/** Made-up rows for the `landmark-historic` source. Its own SQL leaves out the denied ones. */
const SQL = `
  CREATE TABLE lpc_individual_and_interior_landmarks AS
    SELECT ${SPOT} AS the_geom_webmercator, * FROM (VALUES
      (1, 'Hall', 'Individual Landmark', 'DESIGNATED'),
      (2, 'Lobby', 'Interior Landmark', 'DESIGNATED'),
      (3, 'Denied lobby', 'Interior Landmark', 'DENIED')
    ) AS made_up(cartodb_id, lm_name, lm_type, last_actio);
  CREATE TABLE lpc_scenic_landmarks AS
    SELECT ST_Expand(${SPOT}, 50) AS the_geom_webmercator, 1 AS cartodb_id,
      'Park' AS scen_lm_na, 'DESIGNATED' AS last_actio;
  CREATE TABLE lpc_historic_districts AS
    SELECT ST_Expand(${SPOT}, 90) AS the_geom_webmercator, 1 AS cartodb_id,
      'Heights' AS area_name, 'DESIGNATED' AS status_of_;`;

/** Resolves to the `@carto` of a development account that has them. */
export async function createLandmarkTables({ context }) {
  const url = '/carto/catalogue';
  const reply = await context.request.post(`${url}/control/exec`, {
    data: { sql: SQL },
    timeout: 60_000,
  });
  assert.ok(reply.ok(), await reply.text());
  return { url };
}
