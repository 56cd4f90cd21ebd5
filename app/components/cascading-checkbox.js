export { default } from 'ember-jane-maps/features/filters/components/cascading-checkbox';
