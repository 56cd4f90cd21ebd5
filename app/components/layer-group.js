export { default } from 'ember-jane-maps/core/components/layer-group';
