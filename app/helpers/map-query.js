export { default } from 'ember-jane-maps/helpers/map-query';
