import { ONE_PAGE_WARNING } from '../../lib/support/one-page';
import type { MapSession } from './map-session';
import { fill } from './strings';

/** Sentences for the visitor about the shown groups whose server sent only one page of features. */
export function incompleteNotices({
  state,
  planner,
  strings,
}: MapSession): string[] {
  const incomplete = planner.shown.filter(({ warnings }) =>
    warnings.includes(ONE_PAGE_WARNING),
  );
  const notices = state
    .inOrder(incomplete)
    .map(({ title, isListed }) =>
      isListed
        ? fill(strings.groupIncomplete, { name: title })
        : strings.mapIncomplete,
    );
  return [...new Set(notices)];
}
