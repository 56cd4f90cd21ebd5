export { default } from 'ember-jane-maps/services/jane-maps';
