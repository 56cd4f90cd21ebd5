/**
 * A run is a series of our layers. Its anchor is the id of the style's own
 * layer just above it, or undefined at the top.
 */
export type Anchor = string | undefined;

/**
 * Sorts layers, given bottom first, into runs under their anchors. `under`
 * may name another of the layers; a loop of those falls back to `fallback`.
 */
export function stack<Layer extends object>(
  layers: readonly Layer[],
  under: (layer: Layer) => Layer | Anchor,
  fallback: Anchor,
): Map<Anchor, Layer[]> {
  const beneath = new Map<Layer | Anchor, Layer[]>();
  for (const layer of layers) append(beneath, under(layer), layer);

  const runs = new Map<Anchor, Layer[]>();
  const seen = new Set<Layer>();
  const place = (layer: Layer, anchor: Anchor): void => {
    if (seen.has(layer)) return;
    seen.add(layer);
    beneath.get(layer)?.forEach((lower) => place(lower, anchor));
    append(runs, anchor, layer);
  };

  for (const [target, members] of beneath) {
    if (typeof target !== 'object') members.forEach((m) => place(m, target));
  }
  for (const layer of layers) place(layer, fallback);
  return runs;
}

/** The largest set of layers that need not move when the order `from` becomes `to`. */
export function unmoved<Layer>(
  from: readonly Layer[],
  to: readonly Layer[],
): Set<Layer> {
  interface Chain {
    layer: Layer;
    position: number;
    previous: Chain | undefined;
  }

  // This is the longest increasing subsequence of the old positions, found by patience sorting.
  const positions = new Map(from.map((layer, index) => [layer, index]));
  const ends: Chain[] = [];
  for (const layer of to) {
    const position = positions.get(layer);
    if (position === undefined) continue;
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (ends[middle]!.position < position) low = middle + 1;
      else high = middle;
    }
    ends[low] = { layer, position, previous: ends[low - 1] };
  }

  const staying = new Set<Layer>();
  for (let link = ends.at(-1); link; link = link.previous) {
    staying.add(link.layer);
  }
  return staying;
}

export function append<Key, Item>(
  lists: Map<Key, Item[]>,
  key: Key,
  item: Item,
): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
