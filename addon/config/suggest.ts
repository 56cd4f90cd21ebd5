/** The GL style reference, as `@maplibre/maplibre-gl-style-spec` exports it. */
type Reference = Record<string, unknown> & {
  layer: { type: { values: object } };
};

/** A "did you mean" for a path that the engine refused in a layer of `type`. */
export function suggest(
  reference: Reference,
  type: string,
  path: string,
): string | undefined {
  if (path === '.type') {
    return didYouMean(type, Object.keys(reference.layer.type.values));
  }

  const [, section, name] = /^\.(paint|layout)\.([\w-]+)$/.exec(path) ?? [];
  if (!section || !name) return undefined;
  const namesIn = (part: string): string[] =>
    Object.keys(reference[`${part}_${type}`] ?? {});
  if (namesIn(section).includes(name)) return undefined;

  const other = section === 'paint' ? 'layout' : 'paint';
  return namesIn(other).includes(name)
    ? `It belongs in "${other}".`
    : didYouMean(name, namesIn(section));
}

function didYouMean(word: string, names: string[]): string | undefined {
  const [best] = names
    .map((name) => ({ name, edits: editDistance(word, name) }))
    .sort((a, b) => a.edits - b.edits);
  return best && best.edits > 0 && best.edits <= Math.max(2, word.length / 2)
    ? `Did you mean "${best.name}"?`
    : undefined;
}

function editDistance(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let i = 0; i < from.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < to.length; j++) {
      const swap = above[j]! + (from[i] === to[j] ? 0 : 1);
      row.push(Math.min(swap, above[j + 1]! + 1, row[j]! + 1));
    }
    above = row;
  }
  return above[to.length]!;
}
