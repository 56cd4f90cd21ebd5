import type { Pacer } from './pacer';

/** Work that yields after each item, so that it can be run either at once or in slices. */
export type Steps<Result> = Generator<void, Result>;

const STRIDE = 256;

export function atOnce<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
  }
}

export async function inSlices<Result>(
  steps: Steps<Result>,
  pacer: Pacer,
): Promise<Result> {
  for (let count = 1; ; count++) {
    const next = steps.next();
    if (next.done) return next.value;
    if (count % STRIDE === 0) await pacer.rest(0);
  }
}
