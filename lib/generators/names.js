'use strict';

const { UsageError } = require('./usage-error');

const SEGMENT = /^[\p{L}\p{Nd}]+(-[\p{L}\p{Nd}]+)*$/u;

/** `Transit/busStops.ts` becomes `transit/bus-stops`. */
function spelledAsModule(given) {
  return String(given ?? '')
    .replace(/\.[jt]s$/, '')
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .replace(/[ _]+/g, '-')
    .toLowerCase();
}

function moduleNameOf(given) {
  const name = spelledAsModule(given);
  if (name.split('/').every((segment) => SEGMENT.test(segment))) return name;
  const problem = given ? `"${given}" is not a name` : 'The name is missing';
  throw new UsageError(
    `${problem}. Use letters, digits and dashes, as in zoning or transit/bus-stops.`,
  );
}

const idOf = (name) => name.replaceAll('/', '-');

/** A group's id is also its URL param, and the map has these for itself. */
const MAP_PARAMS = ['basemap', 'layer-groups', 'map', 'order', 'selected'];

function groupIdOf(name) {
  const id = idOf(name);
  return MAP_PARAMS.includes(id) ? `${id}-group` : id;
}

function titleOf(name) {
  const words = name.split('/').at(-1).replaceAll('-', ' ');
  return words.replace(/^./u, (first) => first.toUpperCase());
}

/** A variable for the module `name`. `kind` rescues one that is reserved or taken. */
function identifierOf(name, kind, isTaken) {
  const { isValidIdentifier } = require('@babel/core').types;
  const isUsable = (word) =>
    isValidIdentifier(word) &&
    !['arguments', 'eval', 'undefined'].includes(word) &&
    !isTaken(word);

  if (isUsable(camelize(name))) return camelize(name);
  const prefixed = camelize(`${kind}-${name}`);
  let identifier = prefixed;
  for (let copy = 2; !isUsable(identifier); copy++)
    identifier = prefixed + copy;
  return identifier;
}

const camelize = (name) =>
  name.replace(/[^\p{L}\p{Nd}]+(.?)/gu, (_, next) => next.toUpperCase());

module.exports = {
  groupIdOf,
  identifierOf,
  idOf,
  moduleNameOf,
  spelledAsModule,
  titleOf,
};
