'use strict';

const fs = require('node:fs');
const path = require('node:path');

/** The app that a blueprint runs in. Paths are relative to its root. */
class AppFiles {
  #options;

  constructor(options) {
    this.#options = options;
    this.root = options.project.root;
  }

  /** The extension of a new module. */
  get extension() {
    const { typescript, isTypeScriptProject, project } = this.#options;
    // `isTypeScriptProject: false` is what `ember new` writes, and often stays
    // after an app has moved to TypeScript.
    const isTyped =
      isTypeScriptProject ||
      'ember-cli-typescript' in project.dependencies() ||
      this.has('tsconfig.json');
    return (typescript ?? isTyped) ? 'ts' : 'js';
  }

  folder(name) {
    return `${this.#options.dummy ? 'tests/dummy/app' : 'app'}/${name}`;
  }

  /** The file of a module that exists, in either language. */
  find(folder, name) {
    return ['ts', 'js']
      .map((extension) => this.fileOf(folder, name, extension))
      .find((file) => this.has(file));
  }

  fileOf(folder, name, extension = this.extension) {
    return `${this.folder(folder)}/${name}.${extension}`;
  }

  /** The names of the modules in a folder, at any depth. */
  modulesIn(folder) {
    if (!this.has(this.folder(folder))) return [];
    return fs
      .readdirSync(path.join(this.root, this.folder(folder)), {
        recursive: true,
      })
      .filter((file) => /(?<!\.d)\.[jt]s$/.test(file))
      .map((file) => file.slice(0, -3).replaceAll(path.sep, '/'))
      .sort();
  }

  has(file) {
    return fs.existsSync(path.join(this.root, file));
  }

  read(file) {
    return fs.readFileSync(path.join(this.root, file), 'utf8');
  }

  /** Writes and reports a change. A dry run only reports it. */
  async write(file, text) {
    const isNew = !this.has(file);
    if (!isNew && this.read(file) === text) return;
    this.#options.ui.writeLine(`  ${isNew ? 'create' : 'update'} ${file}`);
    if (this.#options.dryRun) return;

    const target = path.join(this.root, file);
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(target, await this.format(file, text));
  }

  /** The text as the app's own Prettier would have it. */
  async format(file, text) {
    if (!('prettier' in this.#options.project.dependencies())) return text;
    const filepath = path.join(this.root, file);
    try {
      const prettier = require(
        require.resolve('prettier', { paths: [this.root] }),
      );
      const config = await prettier.resolveConfig(filepath, {
        editorconfig: true,
      });
      return await prettier.format(text, { ...config, filepath });
    } catch (error) {
      this.warn(
        `Prettier did not format ${file}: ${error.message.split('\n')[0]}`,
      );
      return text;
    }
  }

  warn(message) {
    this.#options.ui.writeWarnLine(message);
  }
}

module.exports = { AppFiles };
