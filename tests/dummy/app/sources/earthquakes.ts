import { attribution, CREDITS } from 'dummy/atlas/credits';
import { dataUrl } from 'dummy/atlas/files';
import { defineSource } from 'ember-jane-maps';

export default defineSource({
  id: 'earthquakes',
  type: 'geojson',
  data: dataUrl('earthquakes.json'),
  attribution: attribution(CREDITS.usgs),
});
