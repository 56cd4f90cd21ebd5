import * as topojson from 'topojson-client';
import { unwrapArea, unwrapLines } from './antimeridian.mjs';
import { collection, feature } from './geojson.mjs';
import { readJson } from './read.mjs';

/** The features of one TopoJSON object, still spherical. */
export function readShapes(file, object) {
  const topology = readJson(file);
  return topojson.feature(topology, topology.objects[object]).features;
}

/** Shapes as a GL engine needs them, with the properties that `describe` gives. */
export function areas(shapes, describe) {
  return collection(
    shapes.map((shape) => feature(unwrapArea(shape.geometry), describe(shape))),
  );
}

/** The edges that two shapes share, each once. */
export function readBorders(file, object) {
  const topology = readJson(file);
  const mesh = topojson.mesh(
    topology,
    topology.objects[object],
    (a, b) => a !== b,
  );
  return collection([feature(unwrapLines(mesh))]);
}
