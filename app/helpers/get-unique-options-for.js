export { default } from 'ember-jane-maps/assembly/get-unique-options-for';
