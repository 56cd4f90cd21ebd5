export { default } from 'ember-jane-maps/components/group-checkbox';
