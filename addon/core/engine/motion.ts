/**
 * These options are for `fitBounds`. Without `maxZoom`, a single point would be
 * zoomed to without end.
 */
export const FIT = { padding: 32, maxZoom: 16 };

export function prefersReducedMotion(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}

/** Returns the options of a camera animation, made instant if the visitor prefers reduced motion. */
export function withMotionPreference(options: object): object {
  return prefersReducedMotion()
    ? { ...options, animate: false, duration: 0 }
    : options;
}
