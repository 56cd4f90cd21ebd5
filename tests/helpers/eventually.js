const TIMEOUT_MS = 20_000;

/** As `waitUntil`, for a condition that must itself be awaited. */
export async function eventually(isMet, what) {
  const deadline = performance.now() + TIMEOUT_MS;
  while (!(await isMet())) {
    if (performance.now() > deadline)
      throw new Error(`Gave up waiting for ${what}`);
  }
}
