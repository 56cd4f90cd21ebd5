import type { Pacer } from './pacer';

/** The number of items that are sorted or merged without a rest. */
const RUN = 4096;

/** A stable sort, as `toSorted` is, that yields to the page while it works. */
export async function sortPaced<Item>(
  items: readonly Item[],
  compare: (a: Item, b: Item) => number,
  pacer: Pacer,
): Promise<Item[]> {
  if (items.length <= RUN) {
    await pacer.rest(0);
    return [...items].sort(compare);
  }
  const half = items.length >> 1;
  const left = await sortPaced(items.slice(0, half), compare, pacer);
  const right = await sortPaced(items.slice(half), compare, pacer);

  const merged: Item[] = [];
  let [l, r] = [0, 0];
  const takeLeast = (): void => {
    const isLeft =
      r === right.length ||
      (l < left.length && compare(left[l]!, right[r]!) <= 0);
    merged.push(isLeft ? left[l++]! : right[r++]!);
  };
  await pacer.each(items, takeLeast, RUN);
  return merged;
}
