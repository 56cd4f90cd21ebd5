export { default } from 'ember-jane-maps/components/multi-select';
