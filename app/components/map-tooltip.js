export { default } from 'ember-jane-maps/features/pointer/components/tooltip';
