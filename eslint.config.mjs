import fs from 'node:fs';
import babelParser from '@babel/eslint-parser';
import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import ember from 'eslint-plugin-ember/recommended';
import importX from 'eslint-plugin-import-x';
import qunit from 'eslint-plugin-qunit';
import globals from 'globals';
import ts from 'typescript-eslint';
import noCycle from './scripts/lib/no-cycle.mjs';

/** The folders of `sources` and `features`. */
const PARTS = ['sources', 'features'].flatMap((parent) =>
  fs
    .readdirSync(`${import.meta.dirname}/addon/${parent}`)
    .map((name) => `${parent}/${name}`),
);

function importsOnly(folder, allowed, message) {
  return { target: `addon/${folder}`, from: 'addon', except: allowed, message };
}

const IMPORT_RULES = [
  importsOnly('lib', ['lib'], '`lib` imports nothing else of ours.'),
  importsOnly('core', ['core', 'lib'], '`core` imports only `lib`.'),
  ...PARTS.map((part) =>
    importsOnly(
      part,
      [part, 'core', 'lib', ...PARTS.map((other) => `${other}/index.ts`)],
      'A source or a feature imports `lib` and `core`, and another only through its index.ts.',
    ),
  ),
];

export default ts.config(
  {
    ignores: [
      'declarations/',
      'dist/',
      'standalone/',
      'tmp/',
      'blueprints/*/files/',
      // These stand-ins clash with Ember's own types, so no tsconfig has them.
      'tests/release/frameworks.d.ts',
    ],
  },
  { linterOptions: { reportUnusedDisableDirectives: 'error' } },
  js.configs.recommended,
  ember.configs.base,
  ember.configs.gjs,
  prettier,
  { files: ['**/*.js'], languageOptions: { parser: babelParser } },
  {
    files: ['**/*.{js,gjs}'],
    languageOptions: {
      globals: globals.browser,
      parserOptions: {
        requireConfigFile: false,
        babelOptions: {
          plugins: [['@babel/plugin-proposal-decorators', { legacy: true }]],
        },
      },
    },
  },
  {
    files: ['**/*.{ts,gts}'],
    extends: [...ts.configs.recommendedTypeChecked, ember.configs.gts],
    languageOptions: {
      parser: ember.parser,
      globals: globals.browser,
      parserOptions: {
        projectService: true,
        tsconfigRootDir: import.meta.dirname,
      },
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': [
        'error',
        { allowExpressions: true },
      ],
    },
  },
  {
    files: ['addon/**/*.{ts,gts}'],
    plugins: { 'import-x': importX, own: { rules: { 'no-cycle': noCycle } } },
    settings: {
      'import-x/extensions': ['.ts', '.gts'],
      'import-x/resolver-next': [
        importX.createNodeResolver({ extensions: ['.ts', '.gts'] }),
      ],
    },
    rules: {
      'import-x/no-restricted-paths': [
        'error',
        { basePath: import.meta.dirname, zones: IMPORT_RULES },
      ],
      'own/no-cycle': 'error',
    },
  },
  {
    files: ['addon/**/*.ts'],
    ignores: [
      'addon/*.ts',
      'addon/{assembly,compat,core/ember}/**',
      'addon/**/components/**',
      'addon/features/*/service.ts',
    ],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '^(@ember|@glimmer|ember-)|/core/ember/',
              message: 'Logic imports nothing from Ember.',
            },
          ],
        },
      ],
    },
  },
  {
    files: ['addon/**/*.{ts,gts}'],
    ignores: [
      'addon/core/engine/internals/**',
      'addon/core/ember/router-internals.ts',
    ],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            "MemberExpression[property.name=/^_/]:not([object.type='ThisExpression']), TSPropertySignature[key.name=/^_/], TSMethodSignature[key.name=/^_/]",
          message:
            'Private parts are used in engine/internals and ember/router-internals.ts alone.',
        },
      ],
    },
  },
  {
    // These exist to fit the plain modules to the run loop and the router.
    files: [
      'addon/core/ember/**',
      'addon/features/filters/components/checkbox-tree.ts',
    ],
    rules: {
      'ember/no-observers': 'off',
      'ember/no-private-routing-service': 'off',
      'ember/no-runloop': 'off',
    },
  },
  {
    files: ['tests/**/*{-,.}test.{js,gjs}'],
    plugins: { qunit },
    rules: qunit.configs.recommended.rules,
  },
  {
    files: [
      '*.js',
      '.*.js',
      'bench/app/{,config/}*.js',
      '{blueprints,config,lib,scripts}/**/*.js',
      'tests/{dummy/config,server}/**/*.js',
    ],
    languageOptions: { sourceType: 'commonjs', globals: globals.node },
  },
  { files: ['**/*.mjs'], languageOptions: { globals: globals.node } },
);
