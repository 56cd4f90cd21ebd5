import { ember } from './shell.mjs';

/** The flags of each group that must draw, by name. */
const DRAWN = {
  zoning: [],
  'transit/routes': ['--layer-type=line', '--source-type=vector'],
  default: ['--layer-type=symbol'],
  '3d': ['--layer-type=fill-extrusion'],
  heat: ['--layer-type=heatmap'],
  aerials: ['--source-type=raster'],
  relief: ['--source-type=raster-dem'],
  plan: ['--source-type=image'],
  tint: ['--layer-type=background'],
  joined: ['--source=stops', '--layers=stop-dots'],
};

/** Each run of ember-cli takes seconds, so a scenario makes just enough to use every generator. */
const namesFor = ({ scenario }) =>
  scenario ? ['zoning', 'joined'] : Object.keys(DRAWN);

export const drawnIds = (options) =>
  namesFor(options).map((name) => name.replace('/', '-'));

export function generateGroups(app, options) {
  // Without --no-lint-fix, the app's own fixers would hide badly formed output.
  const generate = (...args) =>
    ember(app, 'generate', ...args, '--no-lint-fix');

  generate('source', 'stops');
  generate('layer', 'stop-dots', '--type=circle');
  for (const name of namesFor(options))
    generate('layer-group', name, ...DRAWN[name]);
  if (options.scenario) return;

  generate('layer-group', 'lots', '--source-type=cartovector');
  generate('layer-group', 'mistake');
  ember(app, 'destroy', 'layer-group', 'mistake');
}
