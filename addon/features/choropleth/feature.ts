import type { Feature } from '../../core/feature';

/** A group's `join` and `colorBy`. */
export const choropleth: Feature = {
  name: 'choropleth',
  stages: [
    {
      isNeeded: ({ definition }) => definition.join !== undefined,
      holdsBack: ({ source }, { definition }) =>
        source !== undefined && source.id === definition.join?.source,
      load: async (group, host) =>
        new (await import('./join-stage')).JoinStage(group, host),
    },
    {
      isNeeded: ({ definition }) => definition.colorBy.length > 0,
      load: async (group, host) =>
        new (await import('./color-stage')).ColorStage(group, host),
    },
  ],
};
