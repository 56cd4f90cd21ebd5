export { default } from 'ember-jane-maps/compat/ember-mapbox-gl';
