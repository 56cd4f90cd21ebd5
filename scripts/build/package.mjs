// Builds the v2 addon into dist/: plain JavaScript, in few files that still split.

import fs from 'node:fs';
import path from 'node:path';
import * as esbuild from 'esbuild';
import { build } from 'rolldown';
import { buildStandalone } from '../standalone.mjs';
import { compile, EXTENSIONS } from './compile.mjs';
import { Libraries } from './libraries.mjs';
import {
  ALIASES,
  APP,
  ENTRY_POINTS,
  filesIn,
  OTHER_PACKAGES,
  ROOT,
  stylesheets,
} from './sources.mjs';

const DIST = path.join(ROOT, 'dist');
/** The companion gives this to an app that has ember-mapbox-gl, and to no other. */
const CONDITIONAL = 'components/mapbox-gl.js';
const NAME_PREFIX = '\0name:';

const read = (file) => fs.readFileSync(path.resolve(ROOT, file), 'utf8');

function write(file, text) {
  const target = path.resolve(ROOT, file);
  fs.mkdirSync(path.dirname(target), { recursive: true });
  fs.writeFileSync(target, text);
}

/** The values that the index exports. */
async function publicNames() {
  const { metafile } = await esbuild.build({
    entryPoints: [ENTRY_POINTS.index],
    format: 'esm',
    metafile: true,
    tsconfigRaw: {},
    write: false,
  });
  return Object.values(metafile.outputs)[0].exports;
}

/**
 * An entry for each public name and each global one. Modules then share a chunk
 * only if the same entries reach them, so an app gets none that it does not use.
 */
function entriesFor(names) {
  const globals = filesIn(APP, '.js').map((file) =>
    /'(ember-jane-maps\/(.+))'/.exec(read(path.join(APP, file))),
  );
  return Object.fromEntries([
    // An app's `embed` shares JaneError with the index, so that `instanceof` holds.
    ['embed', ENTRY_POINTS.embed],
    ['template-registry', ENTRY_POINTS.templateRegistry],
    ['test-support', ENTRY_POINTS.testSupport],
    ...names.map((name) => [`names/${name}`, NAME_PREFIX + name]),
    ...globals.map(([, specifier, file]) => [file, specifier]),
  ]);
}

const nameEntries = {
  name: 'name-entries',
  resolveId: { filter: { id: /^\0name:/ }, handler: (id) => id },
  load: {
    filter: { id: /^\0name:/ },
    handler: (id) =>
      `export { ${id.slice(NAME_PREFIX.length)} } from 'ember-jane-maps';`,
  },
};

async function buildModules({ dependencies }) {
  const names = await publicNames();
  const libraries = new Libraries(Object.keys(dependencies));
  await build({
    cwd: ROOT,
    input: entriesFor(names),
    external: OTHER_PACKAGES,
    resolve: { alias: ALIASES, extensions: EXTENSIONS },
    // The scope of a template may hold only variables.
    optimization: { inlineConst: false },
    checks: { pluginTimings: false },
    plugins: [
      nameEntries,
      // The app's own Ember compiles the templates.
      compile({ templates: { targetFormat: 'hbs' } }),
      ...libraries.plugins,
    ],
    output: {
      dir: DIST,
      cleanDir: true,
      chunkFileNames: 'chunks/[name]-[hash].js',
      comments: { jsdoc: false },
    },
  });
  await libraries.write(DIST);

  const exportOf = (name) => `export { ${name} } from './names/${name}.js';\n`;
  write('dist/index.js', names.map(exportOf).join(''));
}

/** Ember reads the global names from package.json, so that must follow app/. */
function listGlobalNames(manifest) {
  manifest['ember-addon']['app-js'] = Object.fromEntries(
    filesIn(APP, '.js')
      .filter((file) => file !== CONDITIONAL)
      .map((file) => [`./${file}`, `./app/${file}`]),
  );
  const text = `${JSON.stringify(manifest, null, 2)}\n`;
  if (text !== read('package.json')) write('package.json', text);
}

const manifest = JSON.parse(read('package.json'));
await Promise.all([buildModules(manifest), buildStandalone()]);
const [stylesheet] = manifest['ember-addon']['implicit-styles'];
write(stylesheet, stylesheets().map(read).join('\n'));
listGlobalNames(manifest);
