export { default } from 'ember-jane-maps/compat/cascading-checkbox';
