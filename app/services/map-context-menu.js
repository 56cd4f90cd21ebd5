export { default } from 'ember-jane-maps/features/menu/service';
