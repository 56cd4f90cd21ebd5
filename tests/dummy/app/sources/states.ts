import { attribution, CREDITS } from 'dummy/atlas/credits';
import { dataUrl } from 'dummy/atlas/files';
import { defineSource } from 'ember-jane-maps';

export default defineSource({
  id: 'states',
  type: 'geojson',
  data: dataUrl('states.json'),
  attribution: attribution(CREDITS.census),
});
