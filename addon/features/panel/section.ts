import type { GroupModel } from '../../core/state/group-model';
import { Cell, type Runtime } from '../../lib/support/runtime';

const PAGE_SIZE = 100;

/** A page is a run of a section's rows. A long list renders a page only when it is needed. */
export interface Page {
  readonly groups: GroupModel[];
  /**
   * True for the first page. It also becomes true once a group of the page is
   * shown, as a link may filter by that group's legend.
   */
  readonly isNeeded: Cell<boolean>;
}

/** A node of the panel's tree. */
export class Section {
  readonly title: string;
  readonly parent: Section | undefined;
  /** Identifies the section by its path, so it stays the same when the tree is rebuilt. */
  readonly key: string;
  /** The groups that are directly in this section, in pages. */
  readonly pages: Page[] = [];
  /** The groups in this section and in all of its subsections. */
  readonly members: GroupModel[] = [];
  /** How many members are shown. It is kept as a count, so that toggling one group reads no other. */
  readonly shown: Cell<number>;

  readonly #runtime: Runtime;
  readonly #children = new Map<string, Section>();

  constructor(runtime: Runtime, title = '', parent?: Section) {
    this.title = title;
    this.parent = parent;
    this.key = (parent?.key ?? '') + JSON.stringify(title);
    this.shown = new Cell(runtime, 0);
    this.#runtime = runtime;
  }

  get sections(): Section[] {
    return [...this.#children.values()].filter(
      ({ members }) => members.length > 0,
    );
  }

  /** The section at a path below this one, made if need be. */
  at([title, ...rest]: readonly string[]): Section {
    if (title === undefined) return this;
    const child =
      this.#children.get(title) ?? new Section(this.#runtime, title, this);
    this.#children.set(title, child);
    return child.at(rest);
  }

  /** Adds a group, and returns a function to call whenever that group is shown or hidden. */
  add(group: GroupModel): (isShown: boolean) => void {
    const page = this.#pageWithRoom();
    page.groups.push(group);
    for (const section of this.#lineage) section.members.push(group);
    return (isShown) => {
      if (isShown) page.isNeeded.value = true;
      for (const { shown } of this.#lineage)
        shown.value = shown.peek() + (isShown ? 1 : -1);
    };
  }

  toggle = (): void => {
    const before = this.shown.peek();
    if (before < this.members.length) this.#setAll(true);
    // If no more groups could be shown, as when they need different basemaps,
    // the click hides them all.
    if (this.shown.peek() <= before) this.#setAll(false);
  };

  get #lineage(): Section[] {
    return this.parent ? [this, ...this.parent.#lineage] : [this];
  }

  #pageWithRoom(): Page {
    const last = this.pages.at(-1);
    if (last && last.groups.length < PAGE_SIZE) return last;
    const page = { groups: [], isNeeded: new Cell(this.#runtime, !last) };
    this.pages.push(page);
    return page;
  }

  #setAll(visible: boolean): void {
    for (const group of this.members)
      if (group.visible !== visible) group.setVisible(visible);
  }
}
