import babelParser from '@babel/eslint-parser';
import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import ember from 'eslint-plugin-ember/recommended';
import importX from 'eslint-plugin-import-x';
import qunit from 'eslint-plugin-qunit';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The plain folders under addon/, innermost first. Each may import only those before it. */
const PLAIN = [
  'support',
  'geometry',
  'tables',
  'files',
  'filters',
  'joins',
  'config',
  'patch',
  'state',
  'sources',
  'plan',
  'legend',
  'engine',
  'deck',
  'url',
  'validate',
  'spec',
  'session',
  'controls',
  'embed',
  'local-files',
  'panel',
  'menu',
  'shapes',
  'draw',
  'markers',
  'places',
  'drill',
  'print',
];
const SURFACE = ['components', 'helpers', 'services', 'compat'];

function importsOnlyInwards(folder, outer, forbidsEmber) {
  const patterns = [
    {
      regex: `^(\\.\\./)+(${outer.join('|')})(/|$)`,
      message: 'Imports point from the surface inwards.',
    },
  ];
  if (forbidsEmber) {
    patterns.push({
      regex: '^(@ember|@glimmer|@embroider|ember-)',
      message: 'Logic imports nothing from Ember.',
    });
  }
  return {
    files: [`addon/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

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
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.gts'],
      'import-x/resolver-next': [
        importX.createNodeResolver({ extensions: ['.ts', '.gts'] }),
      ],
    },
    rules: { 'import-x/no-cycle': ['error', { ignoreExternal: true }] },
  },
  ...PLAIN.map((folder, index) =>
    importsOnlyInwards(
      folder,
      [...PLAIN.slice(index + 1), 'ember', ...SURFACE],
      true,
    ),
  ),
  importsOnlyInwards('ember', SURFACE, false),
  {
    files: ['addon/**/*.{ts,gts}'],
    ignores: ['addon/engine/internals/**', 'addon/ember/router-internals.ts'],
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
    // This folder exists to fit the plain modules to the run loop and the router.
    files: ['addon/ember/**'],
    rules: {
      'ember/no-observers': 'off',
      'ember/no-private-routing-service': 'off',
      'ember/no-runloop': 'off',
    },
  },
  {
    files: ['tests/**/*-test.{js,gjs}'],
    plugins: { qunit },
    rules: qunit.configs.recommended.rules,
  },
  {
    files: [
      '*.js',
      '.*.js',
      'bench/app/{,config/}*.js',
      '{blueprints,config,lib,scripts,server}/**/*.js',
      'tests/{dummy/config,server}/**/*.js',
    ],
    languageOptions: { sourceType: 'commonjs', globals: globals.node },
  },
  { files: ['**/*.mjs'], languageOptions: { globals: globals.node } },
);
