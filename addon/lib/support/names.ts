/**
 * Whether every object inherits this name, as with `constructor`. Engines keep
 * sources, layers and images in plain objects, so such a name is unsafe.
 */
export function isReservedName(name: string): boolean {
  return name in Object.prototype;
}

/** The name under which the engine stores an image. A reserved name gets a suffix. */
export function engineName(name: string): string {
  return isReservedName(name) ? `${name}~2` : name;
}
