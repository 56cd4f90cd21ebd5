export { default } from 'ember-jane-maps/features/filters/components/get-unique-options-for';
