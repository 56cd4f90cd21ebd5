import type { Feature } from '../../core/feature';
import { colorByPiece } from './color-by-piece';
import { withColors } from './colored-group';
import { choroplethReader } from './read-config';

/** A group's `join` and `colorBy`. */
export const choropleth: Feature = {
  name: 'choropleth',
  config: choroplethReader,
  extendGroup: withColors,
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

  extendMap(session) {
    const stop = session.state.events.on('join-code', (JoinStates) => {
      stop();
      session.whileAttached(() => {
        const states = new JoinStates(session.attachment!, session.state);
        return () => states.destroy();
      });
    });
    return {};
  },
};
