import type { Group, Layer } from '../config/normal-form';
import { startsVisible } from './sublayers';
import type { Choice } from './types';

export function choicesIn(group: Group): Choice[] {
  return optionsOf(group).map(({ key, id, displayName }) => ({
    id: key,
    title: displayName ?? id,
  }));
}

export function defaultChoiceIn(group: Group): string | undefined {
  const options = optionsOf(group);
  const named = options.find(({ key }) => key === group.choice);
  return (named ?? options.find(startsVisible) ?? options[0])?.key;
}

/** While the layers are still to come, any key may turn out to be one. */
export function canChoose(group: Group, key: string): boolean {
  return (
    group.isPickOne &&
    (awaitsLayers(group) || optionsOf(group).some((layer) => layer.key === key))
  );
}

export function awaitsLayers({ load, layers }: Group): boolean {
  return load !== undefined && layers.length === 0;
}

function optionsOf({ isPickOne, layers }: Group): Layer[] {
  return isPickOne ? layers.filter(({ standsFor }) => !standsFor) : [];
}
