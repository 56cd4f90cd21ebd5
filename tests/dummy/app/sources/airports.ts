import { attribution, CREDITS } from 'dummy/atlas/credits';
import { dataUrl } from 'dummy/atlas/files';
import { defineSource } from 'ember-jane-maps';

export default defineSource({
  id: 'airports',
  type: 'geojson',
  data: dataUrl('airports.json'),
  attribution: attribution(CREDITS.faa),
});
