// Lists what an app of a release would miss in today's surface.

import { GIVEN, ShapeComparer, TAKEN } from './shape-comparer.mjs';

/** An app never makes these. It passes back the one it got, so they may gain members. */
const HANDLES = [
  'FeatureEvent',
  'GLEvent',
  'GLMap',
  'GroupState',
  'JaneError',
  'MapHandle',
  'MarkerEvent',
  'MenuEvent',
  'Region',
];

/** An app writes these, and gets its own back. They may therefore widen wherever they appear. */
const CONFIGS = [
  'Basemap',
  'BasemapStyle',
  'ColorByConfig',
  'DrillLevel',
  'FilterConfig',
  'JoinConfig',
  'LayerConfig',
  'LayerGroupConfig',
  'MapSpec',
  'MenuItem',
  'SourceConfig',
];

/** Returns a sentence for each break, and none if `current` keeps all of `release`. */
export function breaksOf(release, current) {
  const pin = (names, direction) =>
    names
      .flatMap((name) => release.types[`${name} from ember-jane-maps`] ?? [])
      .map((shape) => [shape, direction]);
  const comparer = new ShapeComparer(
    release.table,
    current.table,
    new Map([...pin(HANDLES, GIVEN), ...pin(CONFIGS, TAKEN)]),
  );

  const sections = {
    values: (was, now) => comparer.compare(was, now, GIVEN),
    inputs: (was, now) => comparer.compare(was, now, TAKEN),
    // A name has no direction of its own. The values that use the type settle that.
    types: (was, now) =>
      comparer.compare(was, now, GIVEN).length > 0
        ? comparer.compare(was, now, TAKEN)
        : [],
  };

  const breaks = release.names
    .filter((name) => !current.names.includes(name))
    .map((name) => `${name}: is gone`);
  const reported = new Set();
  for (const [section, compare] of Object.entries(sections)) {
    for (const [label, was] of Object.entries(release[section])) {
      const now = current[section][label];
      if (!now) breaks.push(`${label}: is gone`);
      for (const { path, fault } of now ? compare(was, now) : []) {
        if (reported.has(fault)) continue;
        reported.add(fault);
        breaks.push(`${[label, ...path].join(' > ')}: ${fault.reason}`);
      }
    }
  }
  return breaks;
}
