// A group with a `type` is also a source, so its keys must be told apart.
import { omit, type Dictionary } from '../../lib/support/objects';
import { INTERACTION_KEYS } from './read-interaction';

/** The keys that the engines' sources and ours have. */
export const SOURCE_KEY =
  /^(type|data|urls?|tiles|tileSize|bounds|scheme|(min|max)zoom|attribution|promoteId|generateId|volatile|encoding|buffer(size)?|tolerance|filter(With)?|cluster\w*|lineMetrics|dynamic|coordinates|canvas|animate|\w+Factor|baseShift|sql|fileOptions|source-layers)$/;

const GROUP_KEY =
  /^(id|title(Tooltip)?|legend(Color|Icon|Config)?|meta|visible|opacity|before|placement|section|extent|viewport|basemap|listed|local|inert|contextMenu|layerVisibilityType|choice|coloring|load|layers|sources|filters|join|colorBy|icons)$/;

const BUILT_IN_TYPE =
  /^(geojson|vector|raster(-dem|-array)?|image|video|canvas|(batched-)?model|carto(vector)?|file|[ct]sv|gpx|km[lz]|topojson)$/;
const BUILT_IN_FILTER = /^(cql2?|query)$/;

/** Whether a source is for one of the app's providers, whose keys we cannot know. */
export function isForProvider({ type, filterWith }: Dictionary): boolean {
  return (
    (typeof type === 'string' && !BUILT_IN_TYPE.test(type)) ||
    (typeof filterWith === 'string' && !BUILT_IN_FILTER.test(filterWith))
  );
}

/** A provider gets every key that is not the group's. */
export function ownSourceOf(group: Dictionary): Dictionary {
  const isOpen = isForProvider(group);
  return Object.fromEntries(
    Object.entries(omit(group, INTERACTION_KEYS)).filter(([key]) =>
      isOpen ? !GROUP_KEY.test(key) : SOURCE_KEY.test(key),
    ),
  );
}
