import type { Group } from '../../core/config/normal-form';
import { fold } from '../../lib/support/fold';

/** All that a search can find a group by. */
export function searchTextOf(group: Group): string {
  const { title, section, legend, layers } = group;
  const parts = layers.map(({ displayName }) => displayName);
  return fold([title, ...section, legend.tooltip, ...parts].join(' '));
}

/** Every word must occur, in any order. */
export function matcherFor(query: string): (searchText: string) => boolean {
  const words = fold(query).split(/\s+/);
  return (searchText) => words.every((word) => searchText.includes(word));
}
