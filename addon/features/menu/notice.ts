import { create } from './dom';

const SHOWN_MS = 2500;

/** Says on the map how an item turned out, as the menu is gone by then. */
export class Notice {
  readonly #element = create('div', 'jane-menu-notice');
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(container: HTMLElement) {
    // There from the start, as screen readers announce only changes.
    this.#element.setAttribute('role', 'status');
    container.append(this.#element);
  }

  /** Stays until the next. */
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
