'use strict';

const { Router } = require('express');
const capitals = require('../../node_modules/vega-datasets/data/us-state-capitals.json');

const REVERSE_REACH_DEGREES = 5;

/** A stand-in for Nominatim's `search` and `reverse`, over the capitals of the US states. */
module.exports = function nominatim() {
  const refuse = (response, message) =>
    response.status(400).json({ error: { code: 400, message } });

  return Router()
    .get('/search', ({ query: { q, limit = 10 } }, response) => {
      if (!q) return refuse(response, 'Nothing to search for.');
      const found = capitals
        .map(recordOf)
        .filter((record) =>
          record.display_name.toLowerCase().includes(q.toLowerCase()),
        );
      response.json(found.slice(0, Math.min(limit, 40)));
    })
    .get('/reverse', ({ query: { lat, lon } }, response) => {
      if (!lat || !lon) return refuse(response, 'Need coordinates.');
      const away = (capital) =>
        Math.hypot(capital.lon - lon, capital.lat - lat);
      const [nearest] = capitals.toSorted((a, b) => away(a) - away(b));
      response.json(
        away(nearest) < REVERSE_REACH_DEGREES
          ? recordOf(nearest)
          : { error: 'Unable to geocode' },
      );
    });
};

function recordOf({ city, state, lat, lon }) {
  return {
    licence: 'State capitals from vega-datasets',
    display_name: `${city}, ${state}`,
    lat: String(lat),
    lon: String(lon),
    boundingbox: [lat - 1, lat + 1, lon - 1, lon + 1].map(String),
  };
}
