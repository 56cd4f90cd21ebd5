export { default } from 'ember-jane-maps/features/print/components/print-dialog';
