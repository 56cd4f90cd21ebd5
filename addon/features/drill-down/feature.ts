import type { Feature } from '../../core/feature';

declare module '../../core/url/types' {
  interface ViewParts {
    'drill-down': true;
  }
}

/** Each `<DrillDown>` binds its own params while it is rendered. Any map may omit them. */
export const drillDown: Feature = {
  name: 'drill-down',
  mapPieces: [{ key: 'drill-down' }],
};
