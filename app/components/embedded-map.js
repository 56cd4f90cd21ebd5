export { default } from 'ember-jane-maps/components/embedded-map';
