'use strict';

module.exports = function (environment) {
  const isTest = environment === 'test';

  return {
    modulePrefix: 'dummy',
    environment,
    rootURL: '/',
    locationType: isTest ? 'none' : 'history',
    'ember-jane-maps': isTest
      ? {}
      : { accessToken: process.env.MAPBOX_ACCESS_TOKEN },
    APP: isTest ? { rootElement: '#ember-testing', autoboot: false } : {},
  };
};
