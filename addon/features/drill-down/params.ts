import { listCodec, plainest } from '../../core/url/filter-codecs';
import type { Codec, Param } from '../../core/url/types';
import { drillNames } from './param-names';
import type { Selection } from './selection';
import type { Place } from './view';

/** A place is written as `level:id`. The id may contain anything, even colons. */
export const placeCodec: Codec<Place> = {
  parse(text) {
    const [, level, id] = /^([^:]+):(.+)$/s.exec(text) ?? [];
    return level && id ? { level, id } : undefined;
  },
  format: ({ level, id }) => `${level}:${id}`,
};

export const idsCodec: Codec<readonly string[]> = {
  parse: (text) => listCodec.parse(text)?.map(String),
  format: (ids) => listCodec.format(ids.map(plainest)),
};

export function pathParam(
  id: string,
  current: () => Place | undefined,
  follow: (place: Place | undefined) => void,
): Param {
  return {
    ...drillNames(id).path,
    part: 'drill-down',
    history: 'push',
    text() {
      const place = current();
      return place && placeCodec.format(place);
    },
    isDefault: () => !current(),
    apply: (text = '') => follow(placeCodec.parse(text)),
  };
}

export function selectedParam(
  id: string,
  selection: Selection,
  follow: (ids: readonly string[] | undefined) => void,
): Param {
  const text = (): string => idsCodec.format(selection.ids);
  return {
    ...drillNames(id).selected,
    part: 'drill-down',
    // A selection adds no history entry, so that Back goes up a level however much was selected.
    history: 'replace',
    text,
    list: () => selection.ids,
    isDefault: () => text() === idsCodec.format(selection.defaultIds),
    apply: (linked) =>
      follow(linked === undefined ? undefined : idsCodec.parse(linked)),
  };
}
