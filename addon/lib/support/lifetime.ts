/**
 * Gives an abort signal that fires when its owner, such as a component, ends.
 * The signal is made on first use, as FastBoot has no AbortController.
 */
export class Lifetime {
  isOver = false;
  #controller: AbortController | undefined;

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.isOver) this.#controller.abort();
    return this.#controller.signal;
  }

  end(): void {
    this.isOver = true;
    this.#controller?.abort();
  }
}
