'use strict';

// A v2 addon cannot adapt to the app that it is in. This v1 addon inside ours
// does, so that an install needs no edit. Embroider takes only its vendor tree
// and its imports, so package.json also names the stylesheet in addon/styles.

const path = require('node:path');
const { MacrosConfig } = require('@embroider/macros/src/node');
const funnel = require('broccoli-funnel');
const mergeTrees = require('broccoli-merge-trees');
const { dependencies } = require('../../package.json');
const { installedEngines, installedWorker } = require('../engines');

const NO_ENGINE =
  'ember-jane-maps has no engine to draw with: run `ember generate ember-jane-maps`.';

module.exports = {
  name: require('./package').name,

  options: {
    autoImport: {
      // Engines build their workers from their own source, which Babel breaks.
      skipBabel: [
        { package: 'mapbox-gl', semverRange: '*' },
        { package: 'maplibre-gl', semverRange: '*' },
      ],
      // For MapLibre's `new URL(…, import.meta.url)`, webpack reads `location`
      // as the app starts, which throws under FastBoot. We serve the worker.
      webpack: {
        module: {
          rules: [
            {
              test: /maplibre-gl[\\/]dist[\\/].*\.mjs$/,
              parser: { url: false },
            },
          ],
        },
      },
    },
  },

  included(...args) {
    this._super.included.apply(this, args);
    const emberMapboxGl = this.project.findAddonByName('ember-mapbox-gl');
    const engines = installedEngines(this.project);
    // `ember install ./x.tgz` and a plain `npm install` skip the blueprint.
    if (engines.length === 0) this.ui.writeWarnLine(NO_ENGINE);
    for (const { name } of engines) {
      // ember-mapbox-gl imports this stylesheet itself.
      if (name === 'mapbox-gl' && emberMapboxGl) continue;
      this.import(`node_modules/${name}/dist/${name}.css`);
    }
    this.serveWorker();
    this.nameDeclaredLibraries();
    if (emberMapboxGl) replaceMapComponent(emberMapboxGl);
    if (this.gainsByName()) this.importByName();
  },

  treeForVendor() {
    const worker = installedWorker(this.project);
    if (!worker) return undefined;
    return funnel(worker.directory, {
      include: worker.files,
      destDir: this.name,
    });
  },

  serveWorker() {
    const { files = [], destDir } = installedWorker(this.project) ?? {};
    for (const file of files)
      this.import(`vendor/${this.name}/${file}`, { destDir });
  },

  /** The package loads these from the app's node_modules, not from its ready-made files. */
  nameDeclaredLibraries() {
    const ofApp = this.project.dependencies();
    const declared = Object.fromEntries(
      Object.keys(dependencies).map((name) => [name, name in ofApp]),
    );
    MacrosConfig.for(this._findHost(), this.project.root).setGlobalConfig(
      __filename,
      'ember-jane-maps',
      { declared },
    );
  },

  /** Vite's development server would bundle all dependencies anew for each new name. */
  gainsByName() {
    const isDirect = this.parent.parent === this.project;
    const isClassic = !('@embroider/compat' in this.project.dependencies());
    return isDirect && (isClassic || this._findHost().env === 'production');
  },

  importByName() {
    const { options } = this._findHost();
    options.babel ??= {};
    options.babel.plugins ??= [];
    options.babel.plugins.push(require.resolve('./import-by-name'));
  },
};

/**
 * Puts our `mapbox-gl` component in the place of ember-mapbox-gl's. As a global
 * name of ours it would also be in apps that lack the class that it extends.
 */
function replaceMapComponent(emberMapboxGl) {
  const { treeForApp } = emberMapboxGl;
  emberMapboxGl.treeForApp = function (tree) {
    const theirs = treeForApp?.call(this, tree) ?? tree;
    const ours = funnel(path.join(__dirname, '../../app'), {
      files: ['components/mapbox-gl.js'],
    });
    return mergeTrees([theirs, ours], { overwrite: true });
  };
}
