// Checkboxes find their parents by bubbling an event, so nesting is all it takes.
import { schedule } from '@ember/runloop';
import { modifier } from 'ember-modifier';

const JOIN = 'jane-checkbox-join';

export interface Leaf {
  readonly isChecked: boolean;
  check(isChecked: boolean): void;
}

interface Joining {
  leaf: Leaf;
  /** Each parent adds a function here that makes it forget the leaf. */
  departures: (() => void)[];
}

export const joinParents = modifier((element: Element, [leaf]: [Leaf]) => {
  const detail: Joining = { leaf, departures: [] };
  // The event is sent after the render, as a parent's modifier is installed after its children's.
  schedule('afterRender', () =>
    element.dispatchEvent(new CustomEvent(JOIN, { detail, bubbles: true })),
  );
  return () =>
    schedule('actions', () => detail.departures.forEach((leave) => leave()));
});

/**
 * Calls `onJoin` for each leaf inside the element. `onJoin` returns a function
 * to call when that leaf is removed.
 */
export const gatherLeaves = modifier(
  (element: Element, [onJoin]: [(leaf: Leaf) => () => void]) => {
    const listener = (event: Event): void => {
      const { leaf, departures } = (event as CustomEvent<Joining>).detail;
      departures.push(onJoin(leaf));
    };
    element.addEventListener(JOIN, listener);
    return () => element.removeEventListener(JOIN, listener);
  },
);
