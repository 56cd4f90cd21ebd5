'use strict';

// ember-cli runs this for `ember serve`.
module.exports = require('../tests/server').mountDevServer;
