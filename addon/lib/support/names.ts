/** Whether every object has it, as with `constructor`. Engines keep their sources, layers and images in objects. */
export function isReservedName(name: string): boolean {
  return name in Object.prototype;
}

/** What the engine calls an image that a config gives this name. */
export function engineName(name: string): string {
  return isReservedName(name) ? `${name}~2` : name;
}
