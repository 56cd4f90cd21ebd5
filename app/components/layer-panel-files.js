export { default } from 'ember-jane-maps/components/files/index';
