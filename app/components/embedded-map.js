export { default } from 'ember-jane-maps/assembly/embedded-map';
