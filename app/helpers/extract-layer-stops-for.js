export { default } from 'ember-jane-maps/compat/extract-layer-stops-for';
