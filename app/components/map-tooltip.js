export { default } from 'ember-jane-maps/components/tooltip';
