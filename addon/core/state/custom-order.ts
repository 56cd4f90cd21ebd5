// A person's draw order, kept as the ids that are out of their declared place.

/** The named items trade places among themselves; the rest stay put. */
export function reorder<Item extends { id: string }>(
  declared: readonly Item[],
  ids: readonly string[],
): Item[] {
  const byId = new Map(declared.map((item) => [item.id, item]));
  const moved = new Set(ids.flatMap((id) => byId.get(id) ?? []));
  const queue = moved.values();
  return declared.map((item) => (moved.has(item) ? queue.next().value! : item));
}

export function displaced<Item extends { id: string }>(
  declared: readonly Item[],
  wanted: readonly Item[],
): string[] {
  return wanted
    .filter((item, index) => item !== declared[index])
    .map(({ id }) => id);
}
