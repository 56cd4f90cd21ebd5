/** For `fitBounds`. A single point has no size, and would be zoomed to without end. */
export const FIT = { padding: 32, maxZoom: 16 };

export function prefersReducedMotion(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}

/** `options` for a camera animation, made instant for people who ask for that. */
export function withMotionPreference(options: object): object {
  return prefersReducedMotion()
    ? { ...options, animate: false, duration: 0 }
    : options;
}
