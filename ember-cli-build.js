'use strict';

const EmberAddon = require('ember-cli/lib/broccoli/ember-addon');

module.exports = function (defaults) {
  const app = new EmberAddon(defaults, {
    'ember-cli-babel': { enableTypeScriptTransform: true },
    babel: { plugins: [require.resolve('ember-auto-import/babel-plugin')] },
    autoImport: {
      skipBabel: [{ package: 'mapbox-gl-v3', semverRange: '*' }],
    },
  });

  return app.toTree();
};
