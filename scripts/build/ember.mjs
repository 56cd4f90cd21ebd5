// What Vite needs to build an Ember app from source, in seconds. Embroider would
// start ember-cli, and pass every library through Babel.

import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { buildMacros } from '@embroider/macros/babel';
import { compile } from './compile.mjs';
import { ROOT } from './sources.mjs';

const require = createRequire(import.meta.url);
const EMBER_MODULES = require('ember-source/package.json')['ember-addon'][
  'renamed-modules'
];
/** The packages that ship macros or templates. Every other one is ready to run. */
const READY_PACKAGES =
  /node_modules\/(?!(@ember|@embroider|@glimmer)\/|ember-(?!source))/;

/** `@ember/object` and the like are files of ember-source. */
const emberModules = {
  name: 'ember-modules',
  enforce: 'pre',
  resolveId: {
    filter: { id: /^[\w@]/ },
    handler(id, importer) {
      const file = EMBER_MODULES[`${id}/index.js`] ?? EMBER_MODULES[`${id}.js`];
      return file && this.resolve(file, importer);
    },
  },
};

/** ember-mapbox-gl is a v1 addon: its modules are under addon/, and its templates are .hbs. */
const emberMapboxGl = {
  name: 'ember-mapbox-gl',
  config: () => ({
    resolve: {
      alias: {
        'ember-mapbox-gl': path.join(
          ROOT,
          'node_modules/ember-mapbox-gl/addon',
        ),
      },
      extensions: ['.hbs'],
    },
  }),
  load: {
    filter: { id: /\.hbs(\?|$)/ },
    handler(id) {
      const template = fs.readFileSync(id.split('?')[0], 'utf8');
      return `import { precompileTemplate } from '@ember/template-compilation';
export default precompileTemplate(${JSON.stringify(template)});`;
    },
  },
};

export async function ember() {
  const compiler =
    await import('ember-source/ember-template-compiler/index.js');
  const { babelMacros } = buildMacros({
    dir: ROOT,
    configure(macros) {
      macros.enablePackageDevelopment(ROOT);
      macros.enableRuntimeMode();
    },
  });
  return [
    emberModules,
    emberMapboxGl,
    compile({
      templates: { compiler, enableLegacyModules: ['ember-cli-htmlbars'] },
      plugins: babelMacros,
      exclude: [READY_PACKAGES],
    }),
  ];
}
