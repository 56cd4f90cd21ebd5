import { create } from './dom';
import type { Entry } from './entries';
import { PanelInput, type MenuLevel, type PanelOptions } from './panel-input';
import { keepInView } from './placement';
import { rowsFor, type Row } from './row';

/** One level of a menu, with at most one submenu open. */
export class Panel implements MenuLevel {
  readonly element = create('div', 'jane-menu');
  readonly options: PanelOptions;
  rows: Row[] = [];
  current: Row | undefined;
  submenu: { row: Row; panel: Panel } | undefined;

  readonly #input: PanelInput;

  constructor(options: PanelOptions) {
    this.options = options;
    this.element.setAttribute('role', 'menu');
    this.element.tabIndex = -1;
    this.#input = new PanelInput(this);
  }

  get hasFocus(): boolean {
    const root = this.element.getRootNode() as Document | ShadowRoot;
    return this.element.contains(root.activeElement);
  }

  /** Shows the panel in the browser's top layer, where no ancestor clips, covers or transforms it. */
  show(): void {
    if (!this.element.showPopover || !this.element.isConnected) return;
    this.element.popover = 'manual';
    this.element.showPopover();
  }

  update(entries: Entry[]): void {
    const { element, rows: old } = this;
    // A menu takes the focus as it opens; a submenu waits to be entered.
    const wantsFocus = this.hasFocus || (!this.options.parent && !old[0]);
    const rows = (this.rows = rowsFor(entries, old));
    const expanded = this.submenu?.row;
    if (expanded && !(rows.includes(expanded) && expanded.canExpand))
      this.collapse();

    for (const row of old) if (!rows.includes(row)) row.element.remove();
    rows.forEach((row, at) => {
      const there = element.children[at] ?? null;
      if (there !== row.element) element.insertBefore(row.element, there);
    });
    this.#draw();
    keepInView(element, this.options.anchor());
    this.submenu?.panel.update(this.submenu.row.entry.children!());
    if (wantsFocus && !this.hasFocus)
      this.focus(rows.find((row) => row === this.current));
  }

  /** Focuses a row, or by default the first item. */
  focus(row = this.rows.find(({ isFocusable }) => isFocusable)): void {
    this.current = row;
    this.#draw();
    (row ?? this).element.focus({ preventScroll: true });
  }

  expand(row: Row): Panel | undefined {
    if (this.submenu?.row === row) return this.submenu.panel;
    if (!row.canExpand || !this.rows.includes(row)) return undefined;
    this.collapse();
    const panel = new Panel({
      ...this.options,
      parent: this,
      anchor: () => row.element.getBoundingClientRect(),
    });
    this.submenu = { row, panel };
    panel.element.setAttribute('aria-label', row.text);
    this.element.append(panel.element);
    panel.show();
    panel.update(row.entry.children!());
    this.#draw();
    return panel;
  }

  collapse(): void {
    if (!this.submenu) return;
    const { row, panel } = this.submenu;
    this.submenu = undefined;
    if (panel.hasFocus) this.focus(row);
    panel.destroy();
    this.#draw();
  }

  destroy(): void {
    this.#input.cancelDelays();
    this.submenu?.panel.destroy();
    this.element.remove();
  }

  #draw(): void {
    let heading: string | undefined;
    for (const row of this.rows) {
      const isExpanded = row === this.submenu?.row;
      row.draw({ isExpanded, isCurrent: row === this.current, heading });
      if (!row.isFocusable) heading = row.text || undefined;
    }
  }
}
