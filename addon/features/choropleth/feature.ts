import type { Feature } from '../../core/feature';
import { colorByPiece } from './color-by-piece';

/** A group's `join` and `colorBy`. */
export const choropleth: Feature = {
  name: 'choropleth',
  groupPieces: [colorByPiece],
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
