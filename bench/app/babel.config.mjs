import { fileURLToPath } from 'node:url';
import {
  babelCompatSupport,
  templateCompatSupport,
} from '@embroider/compat/babel';

const decorators = import.meta.resolve('decorator-transforms/runtime-esm');

export default {
  plugins: [
    [
      'babel-plugin-ember-template-compilation',
      {
        enableLegacyModules: ['ember-cli-htmlbars'],
        transforms: templateCompatSupport(),
      },
    ],
    [
      'module:decorator-transforms',
      { runtime: { import: fileURLToPath(decorators) } },
    ],
    ...babelCompatSupport(),
  ],
  generatorOpts: { compact: false },
};
