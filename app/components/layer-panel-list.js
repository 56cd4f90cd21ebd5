export { default } from 'ember-jane-maps/components/layer-panel/list';
