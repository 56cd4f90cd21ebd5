// Compiles what a bundler cannot: <template> tags, decorators and tasks.

import { transformAsync } from '@babel/core';
import { Preprocessor } from 'content-tag';

const TEMPLATE_TAG = /\.g[jt]s$/;
const TYPESCRIPT = /\.g?ts$/;
/** A decorator, or an import that only a Babel plugin can satisfy. */
const NEEDS_BABEL =
  /^\s*@\w|from ['"](ember-concurrency|ember-cli-htmlbars|@ember\/template-compil|@embroider\/macros)/m;

export const EXTENSIONS = ['.ts', '.gts', '.js', '.gjs', '.mjs', '.json'];

const preprocessor = new Preprocessor();

/**
 * A plugin for Rolldown or Vite. `templates` are the options of the template
 * compiler, `plugins` are more plugins for Babel, and `exclude` matches files
 * to leave alone.
 */
export function compile({ templates, plugins = [], exclude = [] }) {
  async function handler(source, url) {
    const [id] = url.split('?');
    const hasTemplateTag = TEMPLATE_TAG.test(id);
    if (!hasTemplateTag && !NEEDS_BABEL.test(source)) return undefined;

    const script = hasTemplateTag
      ? preprocessor.process(source, { filename: id, inline_source_map: true })
          .code
      : source;
    const { code, map } = await transformAsync(script, {
      filename: id,
      configFile: false,
      babelrc: false,
      sourceMaps: true,
      compact: false,
      plugins: [
        TYPESCRIPT.test(id) && [
          '@babel/plugin-transform-typescript',
          { onlyRemoveTypeImports: true, allowDeclareFields: true },
        ],
        ['babel-plugin-ember-template-compilation', templates],
        'module:ember-concurrency/async-arrow-task-transform',
        [
          'module:decorator-transforms',
          { runtime: { import: 'decorator-transforms/runtime-esm' } },
        ],
        ...plugins,
      ].filter(Boolean),
    });
    return { code, map, moduleType: 'js' };
  }

  return {
    name: 'compile-ember',
    enforce: 'pre',
    transform: {
      filter: { id: { include: /\.(g?[jt]s|hbs)(\?|$)/, exclude } },
      handler,
    },
  };
}
