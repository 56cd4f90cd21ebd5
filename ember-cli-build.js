'use strict';

const funnel = require('broccoli-funnel');
const EmberAddon = require('ember-cli/lib/broccoli/ember-addon');

module.exports = async function (defaults) {
  const app = new EmberAddon(defaults, {
    'ember-cli-babel': { enableTypeScriptTransform: true },
    babel: { plugins: [require.resolve('ember-auto-import/babel-plugin')] },
    autoImport: {
      // The default wraps each module in `eval`, which a strict CSP forbids.
      webpack: { devtool: false },
      skipBabel: [
        { package: 'mapbox-gl-v3', semverRange: '*' },
        { package: 'pdfjs-dist', semverRange: '*' },
      ],
    },
  });

  const { prepareData } = await import('./tests/dummy/data/prepare.mjs');
  const { buildStandalone } = await import('./scripts/standalone.mjs');
  return app.toTree([
    funnel(await prepareData(), { destDir: 'data' }),
    funnel(await buildStandalone(), { files: ['embed.mjs'] }),
  ]);
};
