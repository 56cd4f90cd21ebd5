import type { Pacer } from '../../lib/support/pacer';
import { atOnce, inSlices, type Steps } from '../../lib/support/steps';

/** Keeps a result until one of the things that it was made from changes. */
export class Memo<Value> {
  readonly #inputsOf: () => unknown[];
  readonly #make: () => Steps<Value>;
  #kept: { inputs: unknown[]; value: Value } | undefined;

  constructor(inputsOf: () => unknown[], make: () => Steps<Value>) {
    this.#inputsOf = inputsOf;
    this.#make = make;
  }

  get value(): Value {
    if (!this.#kept || !this.#areCurrent(this.#kept.inputs))
      this.#kept = { inputs: this.#inputsOf(), value: atOnce(this.#make()) };
    return this.#kept.value;
  }

  /** Makes the result in slices, so that `value` need not make it at once. */
  async prepare(pacer: Pacer): Promise<void> {
    if (this.#kept && this.#areCurrent(this.#kept.inputs)) return;
    const inputs = this.#inputsOf();
    const value = await inSlices(this.#make(), pacer);
    if (this.#areCurrent(inputs)) this.#kept = { inputs, value };
  }

  #areCurrent(inputs: unknown[]): boolean {
    return this.#inputsOf().every((input, at) => input === inputs[at]);
  }
}
