'use strict';

module.exports = (environment) => ({
  modulePrefix: 'bench',
  environment,
  rootURL: '/',
  locationType: 'history',
  APP: {},
});
