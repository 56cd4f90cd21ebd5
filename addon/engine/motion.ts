export function prefersReducedMotion(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}

/** `options` for a camera animation, made instant for people who ask for that. */
export function withMotionPreference(options: object): object {
  return prefersReducedMotion()
    ? { ...options, animate: false, duration: 0 }
    : options;
}
