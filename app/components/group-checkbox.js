export { default } from 'ember-jane-maps/compat/group-checkbox';
