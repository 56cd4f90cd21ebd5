import type { GroupConfig, Outline } from '../../core/config/normal-form';
import { fold } from '../../lib/support/fold';
import { isDictionary, isList, textOf } from '../../lib/support/objects';

/** All that a search can find a group by. It takes the layers' names as written, so that no layer is read. */
export function searchTextOf(
  { title, section, legend }: Outline,
  { layers }: GroupConfig,
): string {
  const parts = (isList(layers) ? layers : [])
    .filter(isDictionary)
    .map((entry) => textOf(entry['displayName']));
  return fold([title, ...section, legend.tooltip, ...parts].join(' '));
}

/** A group matches when it has every word of the query, in any order. */
export function matcherFor(query: string): (searchText: string) => boolean {
  const words = fold(query).split(/\s+/);
  return (searchText) => words.every((word) => searchText.includes(word));
}
