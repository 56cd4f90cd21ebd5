/** Strips the leading zeros from a key of digits, as spreadsheets and numeric columns lose them. */
function looseForm(key: string): string {
  return key.replace(/^0+(?=\d+$)/, '');
}

/** Groups the keys that differ only in their leading zeros. */
class KeyIndex {
  readonly #buckets = new Map<string, Set<string>>();

  alike(key: string): ReadonlySet<string> {
    return this.#buckets.get(looseForm(key)) ?? new Set();
  }

  add(key: string): void {
    const form = looseForm(key);
    this.#buckets.set(
      form,
      (this.#buckets.get(form) ?? new Set<string>()).add(key),
    );
  }

  delete(key: string): void {
    this.#buckets.get(looseForm(key))?.delete(key);
  }

  *[Symbol.iterator](): Iterator<string> {
    for (const bucket of this.#buckets.values()) yield* bucket;
  }
}

/**
 * Pairs rows with features. Equal keys match, and `01001` matches `1001` only
 * when no other row or feature could be meant. Looking up a key takes constant
 * time.
 */
export class Matcher {
  rows = new KeyIndex();
  features = new KeyIndex();

  clear(side: 'rows' | 'features'): void {
    this[side] = new KeyIndex();
  }

  rowFor(featureKey: string): string | undefined {
    return partner(featureKey, this.features, this.rows);
  }

  featureFor(rowKey: string): string | undefined {
    return partner(rowKey, this.rows, this.features);
  }
}

function partner(
  key: string,
  own: KeyIndex,
  other: KeyIndex,
): string | undefined {
  const candidates = other.alike(key);
  if (candidates.has(key)) return key;
  return candidates.size === 1 && own.alike(key).size <= 1
    ? [...candidates][0]
    : undefined;
}
