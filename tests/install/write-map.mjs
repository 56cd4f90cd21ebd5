import fs from 'node:fs';
import path from 'node:path';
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

export const DRAWN_IDS = Object.keys(DRAWN).map((name) =>
  name.replace('/', '-'),
);

const BARE_MAP = `import { JaneMap } from 'ember-jane-maps';
import layerGroups from 'my-app/layer-groups';

<template><JaneMap @layerGroups={{layerGroups}} @url={{true}} /></template>
`;

const TYPE_PROOF = `import { defineLayer, JaneMap } from 'ember-jane-maps';

// @ts-expect-error: a fill layer has no line-width
defineLayer({ id: 'a', type: 'fill', paint: { 'line-width': 1 } });

<template>
  {{! @glint-expect-error: @url is a boolean or text }}
  <JaneMap @url={{1}} />
</template>
`;

const THEIR_MAP = `{{! template-lint-disable no-curly-component-invocation }}
{{#mapbox-gl class="their-map" initOptions=this.options as |map|}}
  {{map.layer-group config=this.zoning}}
{{/mapbox-gl}}`;

const THEIR_CONTROLLER = `import Controller from '@ember/controller';
import zoning from '../layer-groups/zoning';

export default class TheirMapController extends Controller {
  zoning = zoning;
  options = { style: { version: 8, sources: {}, layers: [] } };
}
`;

/** The first map, exactly as the README has it. */
function readmeMap() {
  const readme = fs.readFileSync(
    new URL('../../README.md', import.meta.url),
    'utf8',
  );
  return /```gts\n([^]*?)```/.exec(readme)[1];
}

/** Runs the generators, and writes the little that a user writes by hand. */
export function writeMap(app, options) {
  const { language } = options;
  const write = (file, text) => fs.writeFileSync(path.join(app, file), text);
  // Without --no-lint-fix, the app's own fixers would hide badly formed output.
  const generate = (...args) =>
    ember(app, 'generate', ...args, '--no-lint-fix');

  generate('source', 'stops');
  generate('layer', 'stop-dots', '--type=circle');
  generate('layer-group', 'lots', '--source-type=cartovector');
  for (const [name, flags] of Object.entries(DRAWN))
    generate('layer-group', name, ...flags);
  generate('layer-group', 'mistake');
  ember(app, 'destroy', 'layer-group', 'mistake');

  fs.rmSync(path.join(app, 'app/templates/application.hbs'), { force: true });
  write(
    `app/templates/application.g${language}`,
    '<template>{{outlet}}</template>\n',
  );
  write(`app/templates/index.g${language}`, BARE_MAP);
  if (language === 'ts') write('app/type-proof.gts', TYPE_PROOF);

  write(`app/templates/readme.g${language}`, readmeMap());
  const routes = [
    'readme',
    ...(options['ember-mapbox-gl'] ? ['their-map'] : []),
  ];
  const lines = routes.map((name) => `  this.route('${name}');\n`).join('');
  const router = `app/router.${language}`;
  const given = fs.readFileSync(path.join(app, router), 'utf8');
  write(
    router,
    given.replace(/Router\.map[^]*/, `Router.map(function () {\n${lines}});\n`),
  );

  if (options['ember-mapbox-gl']) {
    write('app/templates/their-map.hbs', THEIR_MAP);
    write(`app/controllers/their-map.${language}`, THEIR_CONTROLLER);
    write('app/styles/app.css', '.their-map {\n  height: 480px;\n}\n');
  }
}
