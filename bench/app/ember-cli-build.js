'use strict';

const { compatBuild } = require('@embroider/compat');
const EmberApp = require('ember-cli/lib/broccoli/ember-app');

module.exports = async (defaults) => {
  const { buildOnce } = await import('@embroider/vite');
  return compatBuild(new EmberApp(defaults), buildOnce);
};
