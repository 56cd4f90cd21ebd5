export { default } from 'ember-jane-maps/components/timeline';
