export { default } from 'ember-jane-maps/features/print/service';
