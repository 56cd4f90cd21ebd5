export { default } from 'ember-jane-maps/components/context-menu/index';
