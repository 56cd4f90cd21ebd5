export { default } from 'ember-jane-maps/compat/get-unique-options-for';
