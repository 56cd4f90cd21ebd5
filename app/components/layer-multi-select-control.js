export { default } from 'ember-jane-maps/features/filters/components/multi-select';
