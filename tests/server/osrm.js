'use strict';

const { Router } = require('express');

const METRES_A_DEGREE = 111_195;
const METRES_A_SECOND = 25;
const FURTHEST_DEGREES = 60;

/** A stand-in for OSRM's route service. Its roads run east–west and north–south. */
module.exports = function osrm() {
  return Router().get(
    '/route/v1/:profile/:coordinates',
    ({ params, query }, response) => {
      const refuse = (code, message) =>
        response.status(400).json({ code, message });
      const stops = params.coordinates
        .split(';')
        .map((pair) => pair.split(',').map(Number));
      if (stops.length < 2 || stops.flat().some(Number.isNaN))
        return refuse('InvalidQuery', 'Query string malformed');
      if (query.geometries !== 'geojson')
        return refuse('InvalidOptions', 'The stand-in writes GeoJSON alone');

      const coordinates = stops.flatMap((stop, index) =>
        index === 0 ? [stop] : [[stop[0], stops[index - 1][1]], stop],
      );
      const legs = coordinates.slice(1).map(([x, y], index) => {
        const [fromX, fromY] = coordinates[index];
        return (
          Math.abs(x - fromX) * Math.cos((y * Math.PI) / 180) +
          Math.abs(y - fromY)
        );
      });
      if (Math.max(...legs) > FURTHEST_DEGREES)
        return refuse('NoRoute', 'Impossible route between points');

      const distance = legs.reduce((sum, leg) => sum + leg) * METRES_A_DEGREE;
      const route = {
        geometry: { type: 'LineString', coordinates },
        distance,
        duration: distance / METRES_A_SECOND,
      };
      response.json({ code: 'Ok', routes: [route] });
    },
  );
};
