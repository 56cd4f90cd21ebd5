export { default } from 'ember-jane-maps/helpers/extract-layer-stops-for';
