export { default } from 'ember-jane-maps/assembly/layer-group';
