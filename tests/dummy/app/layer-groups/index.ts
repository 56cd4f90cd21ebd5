import airports from './airports';
import birds from './birds';
import capitals from './capitals';
import counties from './counties';
import earthquakes from './earthquakes';
import flights from './flights';
import habitat from './habitat';
import hubs from './hubs';
import hurricanes from './hurricanes';
import lifeExpectancy from './life-expectancy';
import placeNames from './place-names';
import population from './population';
import seismicHeat from './seismic-heat';
import states from './states';
import unemployment from './unemployment';
import zipCodes from './zip-codes';

/** In draw order: areas, then lines, then points. */
export default [
  lifeExpectancy,
  population,
  hurricanes,
  unemployment,
  habitat,
  zipCodes,
  flights,
  counties,
  states,
  birds,
  airports,
  seismicHeat,
  earthquakes,
  placeNames,
  capitals,
  hubs,
];
