import fc from 'fast-check';

const ROLLS = 4096;

/** Random choices that a seed repeats. */
export class Dice {
  #rolls;
  #used = 0;

  constructor(seed) {
    const roll = fc.noBias(fc.nat());
    this.#rolls = fc.sample(roll, { seed, numRuns: ROLLS });
  }

  below(limit) {
    return this.#rolls[this.#used++ % ROLLS] % limit;
  }

  pick(items) {
    return items[this.below(items.length)];
  }

  some(items) {
    return items.filter(() => this.below(2));
  }

  /** From `{ name: [weight, value] }`, a name and its value. */
  weighted(table) {
    const entries = Object.entries(table);
    return this.pick(
      entries.flatMap(([name, [weight, value]]) =>
        Array(weight).fill([name, value]),
      ),
    );
  }
}
