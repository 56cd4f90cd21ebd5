export { default } from 'ember-jane-maps/features/drill-down/components/drill-down';
