export { default } from 'ember-jane-maps/helpers/get-unique-options-for';
