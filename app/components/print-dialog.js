export { default } from 'ember-jane-maps/components/print-dialog/index';
