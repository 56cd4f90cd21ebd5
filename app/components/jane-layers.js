export { default } from 'ember-jane-maps/assembly/jane-layers';
