'use strict';

// What else an app's build needs is in lib/companion.

const { addonV1Shim } = require('@embroider/addon-shim');
const { installedEngines, installedWorker } = require('./lib/engines');

module.exports = {
  ...addonV1Shim(__dirname),

  config() {
    const engine = installedEngines(this.project)[0]?.name;
    const workerPath = installedWorker(this.project)?.path;
    return { [this.name]: { engine, workerPath } };
  },
};
