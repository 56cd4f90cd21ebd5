export { default } from 'ember-jane-maps/components/jane-layers';
