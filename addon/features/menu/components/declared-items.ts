// A menu's components render marker elements into an element that is never on
// the page. The order and nesting of the markers define the menu, and the
// service draws the real rows.
import { modifier } from 'ember-modifier';
import type { MenuItem } from '../types';

const ITEM = Symbol('menu item');
const CHANGED = 'jane-menu-changed';

type Marker = Element & { [ITEM]?: MenuItem };

/** Makes an element stand for an item. Its attributes go to the item's row. */
export const declareItem = modifier<{
  Element: Element;
  Args: { Named: Omit<MenuItem, 'items'> & { isSubmenu?: boolean } };
}>((marker: Marker, _, { isSubmenu, ...fields }) => {
  // The marker keeps one item object for its whole life, so that the item keeps its row.
  marker[ITEM] = Object.assign(marker[ITEM] ?? {}, fields, {
    class: () => marker.className,
    attributes: () => attributesOf(marker),
    items: isSubmenu ? [() => itemsIn(marker)] : undefined,
  });
  marker.dispatchEvent(new Event(CHANGED, { bubbles: true }));
});

export function itemsIn(parent: Element): MenuItem[] {
  return [...parent.children].flatMap(
    (child: Marker) => child[ITEM] ?? itemsIn(child),
  );
}

/** Calls back when an item comes, goes, moves or changes. */
export function watchItems(root: Element, onChange: () => void): () => void {
  const observer = new MutationObserver(onChange);
  observer.observe(root, { subtree: true, childList: true, attributes: true });
  root.addEventListener(CHANGED, onChange);
  return () => {
    observer.disconnect();
    root.removeEventListener(CHANGED, onChange);
  };
}

/** Creates the elements that an item's blocks render into. The item's row then adopts them. */
export function createSlots(): Record<'start' | 'label' | 'end', HTMLElement> {
  const slot = (): HTMLElement => document.createElement('span');
  return { start: slot(), label: slot(), end: slot() };
}

function attributesOf({ attributes }: Element): Record<string, string> {
  return Object.fromEntries(
    [...attributes].map(({ name, value }) => [name, value]),
  );
}
