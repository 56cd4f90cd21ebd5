import { ListKeys } from '../../lib/support/list-keys';
import type { Runtime } from '../../lib/support/runtime';
import { Delay } from './delay';
import { listenOn } from './dom';
import type { Entry } from './entries';
import { isRightToLeft, type Box } from './placement';
import type { Row } from './row';

export interface PanelOptions {
  runtime: Runtime;
  showDelay: number;
  hideDelay: number;
  anchor(): Box;
  select(entry: Entry): void;
  /** Closes the whole menu. */
  dismiss(): void;
  parent?: MenuLevel;
}

/** The part of a panel that the pointer and the keys act on. */
export interface MenuLevel {
  readonly element: HTMLElement;
  readonly options: PanelOptions;
  readonly rows: readonly Row[];
  readonly current: Row | undefined;
  readonly submenu: { row: Row; panel: MenuLevel } | undefined;
  focus(row?: Row): void;
  expand(row: Row): MenuLevel | undefined;
  collapse(): void;
}

/** Handles the pointer and the keys in one panel, following the WAI-ARIA menu pattern. */
export class PanelInput {
  readonly #panel: MenuLevel;
  readonly #moves = new ListKeys({ wraps: true });
  readonly #showing: Delay;
  readonly #hiding: Delay;
  #hovered: Row | undefined;

  constructor(panel: MenuLevel) {
    this.#panel = panel;
    this.#showing = new Delay(panel.options.runtime);
    this.#hiding = new Delay(panel.options.runtime);
    listenOn(
      panel.element,
      {},
      {
        // `mouseover` is not used, as it also fires when a menu opens under a
        // mouse that is not moving.
        mousemove: (event) => this.#onMouseMove(event),
        mouseleave: () => this.#hover(undefined),
        // This keeps the focus on the current item when a label or a separator is pressed.
        mousedown: (event) => event.preventDefault(),
        click: (event) => this.#choose(this.#rowOf(event)),
        keydown: (event) => this.#onKey(event),
      },
    );
  }

  cancelDelays(): void {
    this.#showing.cancel();
    this.#hiding.cancel();
    this.#hovered = undefined;
  }

  #rowOf({ target }: Event): Row | undefined {
    return this.#panel.rows.find(
      (row) => row.isFocusable && row.element.contains(target as Node),
    );
  }

  #isInSubmenu({ target }: Event): boolean {
    return Boolean(this.#panel.submenu?.panel.element.contains(target as Node));
  }

  #onMouseMove(event: MouseEvent): void {
    if (this.#isInSubmenu(event)) return this.#hover(this.#panel.submenu?.row);
    const row = this.#rowOf(event);
    if (row) this.#panel.focus(row);
    this.#hover(row);
  }

  #hover(row: Row | undefined): void {
    if (row === this.#hovered) return;
    const panel = this.#panel;
    const { showDelay, hideDelay } = panel.options;
    this.cancelDelays();
    this.#hovered = row;
    const open = panel.submenu;
    if (row === open?.row) return;
    if (row?.canExpand) this.#showing.start(showDelay, () => panel.expand(row));
    if (!open) return;
    this.#hiding.start(hideDelay, () => {
      if (panel.submenu === open) panel.collapse();
    });
  }

  #choose(row: Row | undefined): void {
    if (!row || row.entry.disabled) return;
    this.cancelDelays();
    if (!row.canExpand) return this.#panel.options.select(row.entry);
    this.#panel.focus(row);
    this.#panel.expand(row)?.focus();
  }

  #onKey(event: KeyboardEvent): void {
    this.cancelDelays();
    if (this.#isInSubmenu(event)) return;
    // Closing gives the focus back, and the browser's Tab then moves on from there.
    if (event.key === 'Tab') return this.#panel.options.dismiss();
    if (!this.#move(event) && !this.#command(event)) return;
    event.preventDefault();
    event.stopPropagation();
  }

  #move(event: KeyboardEvent): boolean {
    const panel = this.#panel;
    const rows = panel.rows.filter(({ isFocusable }) => isFocusable);
    const labels = rows.map(({ text }) => text);
    const next = this.#moves.next(event, labels, rows.indexOf(panel.current!));
    if (next === undefined) return false;
    panel.collapse();
    panel.focus(rows[next]);
    rows[next]?.element.scrollIntoView({ block: 'nearest' });
    return true;
  }

  #command({ key }: KeyboardEvent): boolean {
    const { element, current, options } = this.#panel;
    const arrows = ['ArrowRight', 'ArrowLeft'];
    const [inwards, outwards] = isRightToLeft(element)
      ? arrows.reverse()
      : arrows;
    switch (key) {
      case 'Enter':
      case ' ':
        this.#choose(current);
        return true;
      case inwards:
        if (current?.canExpand) this.#choose(current);
        return true;
      case outwards:
        options.parent?.collapse();
        return true;
      case 'Escape':
        if (this.#panel.submenu) this.#panel.collapse();
        else if (options.parent) options.parent.collapse();
        else options.dismiss();
        return true;
      default:
        return false;
    }
  }
}
