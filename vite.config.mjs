// The demo and, with `--mode test`, the QUnit tests. Both use the addon's source.
// The scripts load this with `--configLoader native`, as Vite cannot bundle the CommonJS that it imports.

import path from 'node:path';
import { defineConfig } from 'vite';
import { EXTENSIONS } from './scripts/build/compile.mjs';
import { demoApp } from './scripts/build/demo-app.mjs';
import { ember } from './scripts/build/ember.mjs';
import { ALIASES, ROOT } from './scripts/build/sources.mjs';
import manifest from './package.json' with { type: 'json' };

const FOR_EMBER = /ember|embroider|babel|broccoli|decorator-|^@types/;

export default defineConfig(({ mode }) => {
  const isTest = mode === 'test';
  return {
    root: path.join(ROOT, isTest ? 'tests' : 'tests/dummy'),
    publicDir: path.join(ROOT, 'tests/dummy/public'),
    cacheDir: path.join(ROOT, 'node_modules/.vite'),
    plugins: [ember(), demoApp(isTest ? 'test' : 'development')],
    resolve: {
      alias: {
        ...ALIASES,
        'dummy/config/environment': 'virtual:environment',
        'dummy/tests': path.join(ROOT, 'tests'),
        dummy: path.join(ROOT, 'tests/dummy/app'),
      },
      // Ember's development build has the assertions.
      conditions: ['development', 'browser', 'module'],
      extensions: EXTENSIONS,
    },
    // The development server bundles plain libraries ahead. Vite cannot find them in .gts files.
    optimizeDeps: {
      noDiscovery: true,
      include: [
        ...Object.keys(manifest.dependencies),
        ...Object.keys(manifest.devDependencies).filter((name) =>
          /^(@deck\.gl\/|map(box|libre)-gl|jsonc-parser)/.test(name),
        ),
      ].filter((name) => !FOR_EMBER.test(name)),
    },
    server: { host: '127.0.0.1', port: 4200, strictPort: true },
    build: {
      outDir: path.join(ROOT, 'tmp/demo'),
      emptyOutDir: true,
      target: 'es2022',
      minify: false,
      reportCompressedSize: false,
      chunkSizeWarningLimit: Infinity,
      rolldownOptions: {
        // package.json says that modules have no side effects, and a test is one.
        treeshake: false,
        checks: { pluginTimings: false, ineffectiveDynamicImport: false },
      },
    },
  };
});
