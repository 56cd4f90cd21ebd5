import { attribution, CREDITS } from 'dummy/atlas/credits';
import { fetchData } from 'dummy/atlas/files';
import type { AtlasMeta } from 'dummy/atlas/meta';
import { scale } from 'dummy/atlas/scale';
import { defineLayerGroup } from 'ember-jane-maps';
import type { FeatureCollection, Geometry } from 'geojson';

const rates = scale(
  [0, '#f3e9f4', '<6%'],
  [0.06, '#dcc3e3', '6%+'],
  [0.09, '#bf94cd', '9%+'],
  [0.12, '#9b62b2', '12%+'],
  [0.15, '#6d3590', '15%+'],
);

type Counties = FeatureCollection<Geometry, { fips: string; rate?: number }>;

async function loadRates(signal: AbortSignal): Promise<Counties> {
  const [counties, table] = await Promise.all([
    fetchData('counties.json', signal).then(
      (reply) => reply.json() as Promise<Counties>,
    ),
    fetchData('unemployment.tsv', signal).then((reply) => reply.text()),
  ]);
  // Keyed by number, as the table drops the leading zero of a FIPS code.
  const rows = table.trim().split('\n').slice(1);
  const byCounty = new Map(
    rows.map((row) => row.split('\t').map(Number) as [number, number]),
  );
  for (const { properties } of counties.features) {
    const rate = byCounty.get(Number(properties.fips));
    if (rate !== undefined) properties.rate = rate;
  }
  return counties;
}

export default defineLayerGroup({
  id: 'unemployment',
  title: 'Unemployment',
  legend: {
    tooltip:
      'Share of the labour force out of work in each county, around 2009.',
  },
  meta: {
    section: 'People',
    credits: [CREDITS.bls, CREDITS.census],
    key: rates.key,
  } satisfies AtlasMeta,

  type: 'geojson',
  attribution: attribution(CREDITS.bls),
  load: loadRates,
  layers: [
    {
      id: 'unemployment-fill',
      type: 'fill',
      filter: ['has', 'rate'],
      paint: { 'fill-color': rates.colorOf('rate'), 'fill-opacity': 0.85 },
    },
  ],
});
