export interface Credit {
  name: string;
  url: string;
  licence: string;
}

const credit = (
  name: string,
  url: string,
  licence = 'public domain',
): Credit => ({ name, url, licence });

export const CREDITS = {
  bls: credit('Bureau of Labor Statistics', 'https://www.bls.gov/lau/'),
  bts: credit('US DOT', 'https://www.transtats.bts.gov/'),
  census: credit('US Census Bureau', 'https://www.census.gov/'),
  ebird: credit(
    'La Sorte & Fink 2017, from eBird',
    'https://doi.org/10.5061/dryad.5h9c4',
    'CC0',
  ),
  faa: credit('FAA', 'https://www.faa.gov/'),
  gapminder: credit(
    'Gapminder',
    'https://www.gapminder.org/free-material/',
    'CC BY 4.0',
  ),
  geonames: credit('GeoNames', 'https://www.geonames.org/', 'CC BY 4.0'),
  nationalMap: credit(
    'USGS National Geospatial Program',
    'https://www.usgs.gov/programs/national-geospatial-program/national-map',
  ),
  naturalEarth: credit('Natural Earth', 'https://www.naturalearthdata.com/'),
  noaa: credit('NOAA', 'https://www.aoml.noaa.gov/hrd-faq/#landfalls-by-state'),
  usgs: credit('USGS', 'https://earthquake.usgs.gov/'),
  usgsGap: credit(
    'USGS Gap Analysis Project',
    'https://www.usgs.gov/programs/gap-analysis-project',
  ),
};

/** For a source's `attribution`, which the engine shows as HTML. */
export function attribution({ name, url, licence }: Credit): string {
  const link = `<a href="${url}">${name.replaceAll('&', '&amp;')}</a>`;
  return licence.startsWith('CC BY') ? `${link} (${licence})` : link;
}
