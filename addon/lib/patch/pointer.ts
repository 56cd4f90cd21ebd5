// This file reads and writes JSON Pointers (RFC 6901).

export function parsePointer(pointer: unknown): string[] {
  if (typeof pointer !== 'string' || /^[^/]|~(?![01])/.test(pointer))
    throw new Error('expected a path such as /layerGroups/0');
  const segments = pointer
    .split('/')
    .slice(1)
    .map((segment) => segment.replaceAll('~1', '/').replaceAll('~0', '~'));
  if (segments.includes('__proto__'))
    throw new Error('a path cannot name __proto__');
  return segments;
}

export function toPointer(...segments: (string | number)[]): string {
  return segments
    .map((each) => `/${`${each}`.replaceAll('~', '~0').replaceAll('/', '~1')}`)
    .join('');
}
