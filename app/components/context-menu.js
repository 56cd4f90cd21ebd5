export { default } from 'ember-jane-maps/features/menu/components/context-menu';
