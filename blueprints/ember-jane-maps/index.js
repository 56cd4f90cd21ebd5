'use strict';

const path = require('node:path');
const { declaredEngines } = require('../../lib/engines');
const { AppFiles } = require('../../lib/generators/app-files');
const { chooseEngine } = require('../../lib/generators/engine-choice');
const { withSetting } = require('../../lib/generators/environment-edits');
const { ensureIndex } = require('../../lib/generators/group-index');
const { UsageError } = require('../../lib/generators/usage-error');

module.exports = {
  description:
    'Adds a GL engine, unless the app has one, and app/layer-groups/index.',
  anonymousOptions: [],
  availableOptions: [
    {
      name: 'engine',
      type: String,
      description: 'mapbox-gl, mapbox-gl-3 or maplibre-gl.',
    },
  ],

  normalizeEntityName() {},

  async afterInstall(options) {
    const app = new AppFiles(options);
    const present = declaredEngines(this.project);
    const engine = chooseEngine(options.engine, present);
    const needsToken = engine.name === 'mapbox-gl' && engine.major >= 2;

    if (engine.range) {
      if (needsToken && 'ember-mapbox-gl' in this.project.dependencies()) {
        throw new UsageError(
          'ember-mapbox-gl needs mapbox-gl 1. Remove it first, or leave out --engine.',
        );
      }
      await this.installEngine(`${engine.name}@${engine.range}`, options);
    }
    await ensureIndex(app);

    if (options.engine && present.some(({ name }) => name !== engine.name)) {
      await this.configure(app, 'engine', `'${engine.name}'`, {
        replace: true,
      });
    }
    if (needsToken) {
      await this.configure(
        app,
        'accessToken',
        'process.env.MAPBOX_ACCESS_TOKEN',
      );
      this.ui.writeLine(
        `  mapbox-gl ${engine.major} needs a token: set MAPBOX_ACCESS_TOKEN when you build.`,
      );
    }
  },

  // `addPackageToProject` cannot find its own task in ember-cli 7.2.
  async installEngine(spec, { dryRun, packageManager, save, saveExact }) {
    const { project, ui } = this;
    ui.writeLine(`  install package ${spec}`);
    if (dryRun) return;
    const NpmInstall = project.require('ember-cli/lib/tasks/npm-install');
    await new NpmInstall({ project, ui }).run({
      packages: [spec],
      packageManager,
      save,
      'save-dev': !save,
      'save-exact': saveExact,
    });
  },

  async configure(app, setting, value, how) {
    const file = path.relative(app.root, `${this.project.configPath()}.js`);
    const text =
      app.has(file) && withSetting(app.read(file), setting, value, how);
    if (text) return app.write(file, text);
    app.warn(
      `Check that ENV['ember-jane-maps'] in ${file} has \`${setting}: ${value}\`.`,
    );
  },
};
