export { default } from 'ember-jane-maps/services/map-context-menu';
