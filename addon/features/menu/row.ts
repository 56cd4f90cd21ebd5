import { create } from './dom';
import type { Entry } from './entries';
import type { MenuContent } from './types';

const SLOTS = ['start', 'label', 'end'] as const;

const ROLES: Record<Entry['kind'], string> = {
  item: 'menuitem',
  submenu: 'menuitem',
  label: 'presentation',
  separator: 'separator',
};

interface RowState {
  isExpanded: boolean;
  isCurrent: boolean;
  /** The text of the label above this row, which a screen reader would otherwise skip. */
  heading: string | undefined;
}

/** The element of one entry. It changes only what differs, so focus stays put. */
export class Row {
  readonly element = document.createElement('div');
  entry: Entry;

  readonly #slots = SLOTS.map((name) =>
    create('span', `jane-menu__${name === 'label' ? 'text' : name}`),
  );
  #attributes: Record<string, string | undefined> = {};

  constructor(entry: Entry) {
    this.entry = entry;
    if (entry.kind !== 'separator') this.element.append(...this.#slots);
  }

  /** Disabled items take focus too, so that a screen reader finds them. */
  get isFocusable(): boolean {
    return ROLES[this.entry.kind] === 'menuitem';
  }

  get canExpand(): boolean {
    return this.entry.kind === 'submenu' && !this.entry.disabled;
  }

  get text(): string {
    return this.#slots[1]!.textContent.trim();
  }

  draw({ isExpanded, isCurrent, heading }: RowState): void {
    const { entry, element, isFocusable } = this;
    const isSubmenu = entry.kind === 'submenu';
    const own = `jane-menu__${isFocusable ? 'item' : entry.kind}`;
    const attributes: Record<string, string | undefined> = {
      ...entry.attributes,
      class: entry.class ? `${own} ${entry.class}` : own,
      role: ROLES[entry.kind],
      tabindex: isFocusable ? (isCurrent ? '0' : '-1') : undefined,
      'aria-disabled': isFocusable && entry.disabled ? 'true' : undefined,
      'aria-description': isFocusable ? heading : undefined,
      'aria-haspopup': isSubmenu ? 'menu' : undefined,
      'aria-expanded': isSubmenu ? String(isExpanded) : undefined,
    };
    for (const name of Object.keys({ ...this.#attributes, ...attributes })) {
      const value = attributes[name];
      if (value === undefined) element.removeAttribute(name);
      else if (value !== this.#attributes[name])
        element.setAttribute(name, value);
    }
    this.#attributes = attributes;
    SLOTS.forEach((name, at) => fillSlot(this.#slots[at]!, entry[name]));
  }
}

/**
 * Gives each entry a row. It reuses the old row of the same item, or else a
 * spare row of the same kind.
 */
export function rowsFor(entries: Entry[], old: readonly Row[]): Row[] {
  const spare = [...old];
  const take = (entry: Entry, byKey: boolean): Row | undefined => {
    const at = spare.findIndex(
      ({ entry: { kind, key } }) =>
        kind === entry.kind && (!byKey || key === entry.key),
    );
    return at < 0 ? undefined : spare.splice(at, 1)[0];
  };
  const same = entries.map((entry) => take(entry, true));
  return entries.map((entry, at) =>
    Object.assign(same[at] ?? take(entry, false) ?? new Row(entry), { entry }),
  );
}

function fillSlot(slot: HTMLElement, content: MenuContent): void {
  if (content instanceof Node) {
    if (slot.firstChild !== content) slot.replaceChildren(content);
    return;
  }
  const text = String(content ?? '');
  if (slot.firstElementChild || slot.textContent !== text)
    slot.textContent = text;
}
