export { default } from 'ember-jane-maps/components/filters/timeline';
