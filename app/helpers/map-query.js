export { default } from 'ember-jane-maps/core/ember/map-query';
