/** An operation of JSON Patch (RFC 6902). A path may name an item of a list by its id. */
export type Patch =
  | { op: 'add' | 'replace' | 'test'; path: string; value: unknown }
  | { op: 'remove'; path: string }
  | { op: 'move' | 'copy'; from: string; path: string };
