'use strict';

const funnel = require('broccoli-funnel');
const { installedEngines, workerOf } = require('./lib/engines');

const NO_ENGINE =
  'ember-jane-maps has no engine to draw with: run `ember generate ember-jane-maps`.';

module.exports = {
  name: require('./package').name,

  options: {
    'ember-cli-babel': {
      enableTypeScriptTransform: true,
      // Its own transform turns every private field into a WeakMap.
      disableDecoratorTransforms: true,
    },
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
    babel: {
      plugins: [
        require.resolve('ember-concurrency/async-arrow-task-transform'),
        [
          require.resolve('decorator-transforms'),
          { runtime: { import: 'decorator-transforms/runtime' } },
        ],
        require.resolve('ember-auto-import/babel-plugin'),
        require.resolve('./lib/own-dynamic-imports'),
      ],
    },
  },

  config() {
    const engine = installedEngines(this.project)[0]?.name;
    return { [this.name]: { engine, workerPath: this.worker()?.path } };
  },

  included(...args) {
    this._super.included.apply(this, args);
    const engines = installedEngines(this.project);
    // `ember install ./x.tgz` and a plain `npm install` skip the blueprint.
    if (engines.length === 0) this.ui.writeWarnLine(NO_ENGINE);
    for (const { name } of engines) {
      // ember-mapbox-gl imports this stylesheet itself.
      if (name === 'mapbox-gl' && this.hasEmberMapboxGl()) continue;
      this.import(`node_modules/${name}/dist/${name}.css`);
    }
  },

  treeForPublic() {
    const worker = this.worker();
    if (!worker) return undefined;
    const { directory, files, destDir } = worker;
    return funnel(directory, { include: files, destDir });
  },

  treeForAddon(tree) {
    const used = this.withoutUnusedCompat(tree, 'compat/ember-mapbox-gl.*');
    return this._super.treeForAddon.call(this, used);
  },

  treeForApp(tree) {
    return this.withoutUnusedCompat(tree, 'components/mapbox-gl.js');
  },

  worker() {
    return installedEngines(this.project).map(workerOf).find(Boolean);
  },

  hasEmberMapboxGl() {
    return Boolean(this.project.findAddonByName('ember-mapbox-gl'));
  },

  withoutUnusedCompat(tree, file) {
    return this.hasEmberMapboxGl() ? tree : funnel(tree, { exclude: [file] });
  },
};
