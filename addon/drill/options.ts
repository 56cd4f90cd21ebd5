import type { MapStrings } from '../session/strings';
import { readingOf } from '../session/tooltip';
import type { GroupModel } from '../state/group-model';
import type { DrillController } from './drill-controller';
import type { DrillStrings } from './strings';
import type { Region } from './types';

/** A region in the list. */
export interface RegionOption {
  region: Region;
  /** For a screen reader: all that the map shows of it. */
  name: string;
  /** From the level's `colorBy`. */
  value: string | undefined;
  isEnabled: boolean;
  /** Unset where nothing can be selected. */
  selected: string | undefined;
}

export function optionsOf(
  { view, model, group }: DrillController,
  words: DrillStrings & MapStrings,
): RegionOption[] {
  if (!view) return [];
  const { rulings } = model;
  const selects = view.isEndLevel && model.selection.mode !== 'none';
  const selected = new Set(model.selected);
  const scale = group?.data.scale.value;

  return view.regions.map((region) => {
    const { isEnabled } = rulings(region);
    const reading = scale && readingOf(scale, valuesOf(region, group), words);
    const name = [
      region.label,
      reading && `${reading.title} ${reading.text}`,
      isEnabled && view.opens && words.drillOpens,
    ];
    return {
      region,
      name: name.filter(Boolean).join(', '),
      value: reading?.text,
      isEnabled,
      selected: selects ? String(selected.has(region.id)) : undefined,
    };
  });
}

function valuesOf(
  { id, properties }: Region,
  { join }: GroupModel,
): Record<string, unknown> {
  const property = join?.join.featureKey;
  const key = property ? String(properties[property]) : id;
  return { ...properties, ...join?.valuesOfFeature(key) };
}
