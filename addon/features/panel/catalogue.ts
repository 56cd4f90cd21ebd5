import type { Outline } from '../../core/config/normal-form';
import type { GroupModel } from '../../core/state/group-model';
import type { MapModel } from '../../core/state/map-model';
import type { Unsubscribe } from '../../lib/support/emitter';
import { isEqual } from '../../lib/support/objects';
import type { Signal } from '../../lib/support/runtime';
import { matcherFor, searchTextOf } from './search';
import { Section } from './section';

interface Entry {
  outline: Outline;
  searchText: string;
  isShown: boolean;
  /** Updates the counts of the latest tree. Undefined if the search left the group out. */
  onToggle?: (isShown: boolean) => void;
}

/**
 * Sorts a map's groups into sections. It tracks each group through events,
 * because a tree that read the groups' tracked state would be rebuilt on every
 * change to any of them.
 */
export class Catalogue {
  readonly #state: MapModel;
  readonly #entries = new WeakMap<GroupModel, Entry>();
  readonly #signal: Signal;
  readonly #subscriptions: Unsubscribe[];

  constructor(state: MapModel) {
    this.#state = state;
    this.#signal = state.runtime.signal();
    for (const group of state.groups) this.#note(group);
    this.#subscriptions = [
      state.events.on('group-added', (group) => this.#note(group)),
      state.events.on('group-changed', (group) => this.#note(group)),
    ];
  }

  /**
   * Builds the tree of the groups that match, topmost first. Only the latest
   * tree keeps its counts current.
   */
  tree(query: string): Section {
    this.#signal.track();
    const { runtime, groups, groupList } = this.#state;
    const root = new Section(runtime);
    const matches = matcherFor(query);
    const sectionOf = (group: GroupModel): Section =>
      root.at(this.#entries.get(group)!.outline.section);

    // Sections are created in declared order, so that moving a group never moves a section.
    groupList.declared.filter(({ isListed }) => isListed).forEach(sectionOf);
    for (const group of [...groups].reverse()) {
      const entry = this.#entries.get(group)!;
      entry.onToggle = matches(entry.searchText)
        ? sectionOf(group).add(group)
        : undefined;
      if (entry.isShown) entry.onToggle?.(true);
    }
    return root;
  }

  destroy(): void {
    for (const unsubscribe of this.#subscriptions) unsubscribe();
  }

  #note(group: GroupModel): void {
    const { outline, visible: isShown } = group;
    const known = this.#entries.get(group);
    const searchText =
      known?.outline === outline
        ? known.searchText
        : searchTextOf(outline, group.fullConfig);
    this.#entries.set(group, { ...known, outline, searchText, isShown });
    if (!known) return;

    if (isShown !== known.isShown) known.onToggle?.(isShown);
    if (
      searchText !== known.searchText ||
      !isEqual(outline.section, known.outline.section)
    ) {
      this.#signal.notify();
    }
  }
}
