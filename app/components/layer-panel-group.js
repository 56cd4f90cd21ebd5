export { default } from 'ember-jane-maps/features/panel/components/group';
