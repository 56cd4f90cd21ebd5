export { default } from 'ember-jane-maps/core/ember/jane-maps-service';
