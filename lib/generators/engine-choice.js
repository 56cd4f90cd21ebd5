'use strict';

const { UsageError } = require('./usage-error');

const MAPBOX_1 = { name: 'mapbox-gl', range: '^1.13.3', major: 1 };
const MAPBOX_3 = { name: 'mapbox-gl', range: '^3.0.0', major: 3 };
const MAPLIBRE = { name: 'maplibre-gl', range: '^6.0.0', major: 6 };

const SPELLING =
  /^(mapbox|maplibre)(?:[-_ ]?gl)?(?:[-_ ]?js)?(?:[-_@ ]?[v^~]?(\d+)(?:\.[\dx]+)*)?$/;

/**
 * The engine to use, given `--engine` and the `{ name, major }` of those that
 * the app has. It has a `range` if it must be installed.
 */
function chooseEngine(flag, present) {
  if (flag === undefined) return present[0] ?? MAPBOX_1;

  const [, family, version] = SPELLING.exec(String(flag).toLowerCase()) ?? [];
  const matches = ({ name, major }) =>
    name === `${family}-gl` && (!version || major === Number(version));
  const engine = [...present, MAPBOX_1, MAPBOX_3, MAPLIBRE].find(matches);
  if (engine) return engine;
  throw new UsageError(
    `Unknown engine "${flag}". Run \`ember generate ember-jane-maps\` with --engine=mapbox-gl, --engine=mapbox-gl-3 or --engine=maplibre-gl.`,
  );
}

module.exports = { chooseEngine };
