export { default } from 'ember-jane-maps/components/layer-group';
