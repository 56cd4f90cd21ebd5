/** The GL style reference, as `@maplibre/maplibre-gl-style-spec` exports it. */
type Reference = Record<string, unknown> & {
  layer: { type: { values: object } };
};

/** A "did you mean" for a path that was refused in a layer of `type`. */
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

export function didYouMean(
  word: string,
  names: string[],
  mostEdits = Math.max(2, word.length / 2),
): string | undefined {
  const [best] = names
    .filter((name) => Math.abs(name.length - word.length) <= mostEdits)
    .map((name) => ({ name, edits: editDistance(word, name) }))
    .sort((a, b) => a.edits - b.edits);
  return best && best.edits > 0 && best.edits <= mostEdits
    ? `Did you mean "${best.name}"?`
    : undefined;
}

/** Only for a word so near to a name that it can hardly be meant as another. */
export function slipFor(word: string, names: string[]): string | undefined {
  return didYouMean(
    word,
    names,
    Math.min(2, Math.floor((word.length - 1) / 3)),
  );
}

/** Two letters that trade places count as one edit. */
function editDistance(from: string, to: string): number {
  const rows = [Array.from({ length: to.length + 1 }, (_, index) => index)];
  for (let i = 0; i < from.length; i++) {
    const [above, row] = [rows[i]!, [i + 1]];
    for (let j = 0; j < to.length; j++) {
      const change = above[j]! + (from[i] === to[j] ? 0 : 1);
      const areTraded = from[i] === to[j - 1] && from[i - 1] === to[j];
      const trade = areTraded ? rows[i - 1]![j - 1]! + 1 : Infinity;
      row.push(Math.min(change, trade, above[j + 1]! + 1, row[j]! + 1));
    }
    rows.push(row);
  }
  return rows[from.length]![to.length]!;
}
