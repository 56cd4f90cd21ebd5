import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';

const require = createRequire(import.meta.url);
const Instrumentation = require('ember-cli/lib/models/instrumentation');
const Project = require('ember-cli/lib/models/project');
const Destroy = require('ember-cli/lib/commands/destroy');
const Generate = require('ember-cli/lib/commands/generate');
const NpmInstall = require('ember-cli/lib/tasks/npm-install');
const DestroyFromBlueprint = require('ember-cli/lib/tasks/destroy-from-blueprint');
const GenerateFromBlueprint = require('ember-cli/lib/tasks/generate-from-blueprint');

const ADDON = path.resolve(import.meta.dirname, '../..');

export const ENVIRONMENT = `'use strict';

module.exports = function (environment) {
  const ENV = {
    modulePrefix: 'my-app',
    environment,
  };

  return ENV;
};
`;

/** An app in a temp folder. It runs ember-cli's own commands, and records what npm would install. */
export function fakeApp(t, { packages = {}, files = {}, settings = {} } = {}) {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 'jane-blueprints-'));
  t.after(() => fs.rmSync(root, { recursive: true }));
  const at = (file) => path.join(root, file);

  const app = {
    root,
    installed: [],
    warnings: [],
    has: (file) => fs.existsSync(at(file)),
    read: (file) => fs.readFileSync(at(file), 'utf8'),
    write(file, text) {
      fs.mkdirSync(path.dirname(at(file)), { recursive: true });
      fs.writeFileSync(at(file), text);
    },
    generate: (line) => run(Generate, `${line} --no-lint-fix`),
    destroy: (line) => run(Destroy, line),
  };
  t.mock.method(NpmInstall.prototype, 'run', ({ packages }) =>
    app.installed.push(...packages),
  );

  const manifest = {
    name: 'my-app',
    devDependencies: { 'ember-cli': '*', ...packages },
  };
  app.write('package.json', JSON.stringify(manifest));
  app.write('config/environment.js', ENVIRONMENT);
  for (const [file, text] of Object.entries(files)) app.write(file, text);
  fs.mkdirSync(at('node_modules'));
  for (const name of ['ember-cli', 'prettier']) {
    fs.symlinkSync(
      path.join(ADDON, 'node_modules', name),
      at(`node_modules/${name}`),
    );
  }

  async function run(Command, line) {
    const ui = {
      writeLine() {},
      writeWarnLine: (text) => app.warnings.push(text),
    };
    const cli = {
      ui,
      instrumentation: new Instrumentation({ ui, initInstrumentation: null }),
    };
    const project = new Project(root, manifest, ui, cli);
    project.initializeAddons = () => {};
    project.blueprintLookupPaths = () => [path.join(ADDON, 'blueprints')];

    const tasks = { DestroyFromBlueprint, GenerateFromBlueprint };
    const command = new Command({ ui, cli, project, tasks, settings });
    const args = line.split(' ');
    command.beforeRun(args);
    await command.validateAndRun(args);
  }

  return app;
}

/** What a generated module with no imports but the addon exports. */
export function configIn(text) {
  return new Function(
    `return ${/export default define\w+(\([^]*\));/.exec(text)[1]}`,
  )();
}
