export { default } from 'ember-jane-maps/components/drill-down/index';
