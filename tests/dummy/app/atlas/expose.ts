import type { MapHandle } from 'ember-jane-maps';

/** For the browser's console, and the end-to-end tests. */
export default function expose(demoMap: MapHandle): void {
  Object.assign(window, { demoMap });
}
