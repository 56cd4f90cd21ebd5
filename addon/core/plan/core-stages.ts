import type { Layer } from '../config/normal-form';
import type { GroupModel } from '../state/group-model';
import type { PlanningHost } from './host';
import { usesImages } from './layer-spec';
import type { StageLoader } from './stage';

/** Whether a provider resolves and filters the layer's source. */
export function isServed(
  layer: Layer,
  group: GroupModel,
  { providers }: PlanningHost,
): boolean {
  const source = group.sourceOf(layer);
  return Boolean(source && providers.for(source.spec));
}

export const SERVER_STAGE: StageLoader = {
  isNeeded: (group, host) =>
    group.definition.layers.some((layer) => isServed(layer, group, host)),
  holdsBack: isServed,
  load: async (group, host) =>
    new (await import('./server/server-stage')).ServerStage(group, host),
};

export const ICON_STAGE: StageLoader = {
  isNeeded: (group) => group.definition.icons.length > 0,
  holdsBack: usesImages,
  load: async (group, host) =>
    new (await import('./icons/icon-stage')).IconStage(group, host),
};
