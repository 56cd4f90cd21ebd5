import { create } from './dom';

const SHOWN_MS = 2500;

/** Shows the outcome of a menu item on the map, as the menu has closed by then. */
export class Notice {
  readonly #element = create('div', 'jane-menu-notice');
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(container: HTMLElement) {
    // The element is added while it is empty, as screen readers announce only changes to it.
    this.#element.setAttribute('role', 'status');
    container.append(this.#element);
  }

  /** Shows text until other text replaces it. */
  hold(text: string): void {
    clearTimeout(this.#timer);
    this.#element.textContent = text;
  }

  flash(text: string): void {
    this.hold(text);
    this.#timer = setTimeout(() => this.hold(''), SHOWN_MS);
  }

  destroy(): void {
    clearTimeout(this.#timer);
    this.#element.remove();
  }
}
