/** A layer draws over those of a lower level, whatever the order of their groups. */
export const LEVELS = {
  'under-labels': 0,
  /** Where a symbol layer goes by default, so that it wins collisions with the basemap's labels. */
  symbols: 1,
  top: 2,
  route: 3,
  handles: 4,
} as const;

export type Level = keyof typeof LEVELS;

/** On a group or a layer entry that a component made: its level when it has no `placement`. */
export const OWN_LEVEL = Symbol('level');
