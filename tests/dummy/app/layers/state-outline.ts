import { defineLayer } from 'ember-jane-maps';

/** Separates neighbours of one colour in any group that shades the states. */
export default defineLayer({
  id: 'state-outline',
  type: 'line',
  source: 'states',
  paint: { 'line-color': '#ffffff', 'line-opacity': 0.5, 'line-width': 0.75 },
});
