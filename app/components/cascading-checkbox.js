export { default } from 'ember-jane-maps/components/cascading-checkbox';
