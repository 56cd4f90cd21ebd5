// A URL takes one filter in one language, so an app's own CQL2 text is
// converted to JSON before ours is added to it.
import { joined, operation, type Cql2 } from './to-cql2-json';

/** Matches quoted text, a quoted name, a number, a word or a sign, in that order. */
const TOKEN =
  /'(?:[^']|'')*'|"(?:[^"]|"")*"|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|[\p{L}_][\p{L}\d_.:]*|<>|[<>!]=|\S/giu;

/** The arithmetic operators, from the lowest precedence to the highest. */
const ARITHMETIC = [['+', '-'], ['*', '/', '%', 'div'], ['^']];
const COMPARISONS = ['=', '<>', '!=', '<', '<=', '>', '>='];
const GEOMETRIES = ['Point', 'LineString', 'Polygon'].flatMap((type) => [
  type,
  `Multi${type}`,
]);

export function readCql2Text(text: string): Cql2 {
  return new Reader(text).whole();
}

class Reader {
  /** The tokens not yet read, with the next one first. */
  readonly #tokens: string[];

  constructor(text: string) {
    this.#tokens = text.match(TOKEN) ?? [];
  }

  whole(): Cql2 {
    const condition = this.#any();
    return this.#tokens.length > 0 ? this.#refuse() : condition;
  }

  #any(): Cql2 {
    return joined(
      'or',
      this.#several('or', () => this.#all()),
    );
  }

  #all(): Cql2 {
    return joined(
      'and',
      this.#several('and', () => this.#predicate()),
    );
  }

  #predicate(): Cql2 {
    if (this.#take('not')) return operation('not', this.#predicate());
    const left = this.#arithmetic();
    const sign = this.#take(...COMPARISONS);
    if (sign)
      return operation(sign === '!=' ? '<>' : sign, left, this.#arithmetic());

    const asksForNull = this.#take('is');
    const isNegated = this.#take('not');
    const test = asksForNull ? this.#nullTest(left) : this.#wordTest(left);
    if (!test) return isNegated ? this.#refuse() : left;
    return isNegated ? operation('not', test) : test;
  }

  #nullTest(left: Cql2): Cql2 {
    this.#expect('null');
    return operation('isNull', left);
  }

  #wordTest(left: Cql2): Cql2 | undefined {
    if (this.#take('like')) return operation('like', left, this.#arithmetic());
    if (this.#take('ilike')) {
      const sides = [left, this.#arithmetic()];
      return operation(
        'like',
        ...sides.map((side) => operation('casei', side)),
      );
    }
    if (this.#take('in'))
      return operation(
        'in',
        left,
        this.#list(() => this.#any()),
      );
    if (!this.#take('between')) return undefined;
    const low = this.#arithmetic();
    this.#expect('and');
    return operation('between', left, low, this.#arithmetic());
  }

  #arithmetic(level = 0): Cql2 {
    const signs = ARITHMETIC[level];
    if (!signs) return this.#operand();
    let left = this.#arithmetic(level + 1);
    for (let sign; (sign = this.#take(...signs));)
      left = operation(sign, left, this.#arithmetic(level + 1));
    return left;
  }

  #operand(): Cql2 {
    const sign = this.#take('-', '+');
    if (sign) {
      const value = this.#operand();
      if (sign === '+') return value;
      return typeof value === 'number' ? -value : operation('*', -1, value);
    }
    if (this.#tokens[0] === '(') {
      const items = this.#list(() => this.#any());
      return items.length === 1 ? items[0]! : items;
    }
    const truth = this.#take('true', 'false');
    if (truth) return truth === 'true';

    if (!/^(['"].|\.?\d|[\p{L}_])/su.test(this.#tokens[0] ?? ''))
      this.#refuse();
    const token = this.#tokens.shift()!;
    if (token[0] === "'") return token.slice(1, -1).replaceAll("''", "'");
    if (token[0] === '"')
      return { property: token.slice(1, -1).replaceAll('""', '"') };
    if (/^[\d.]/.test(token)) return Number(token);
    return this.#tokens[0] === '('
      ? this.#call(token.toLowerCase())
      : { property: token };
  }

  #call(name: string): Cql2 {
    const type = GEOMETRIES.find((type) => type.toLowerCase() === name);
    if (type) return this.#geometry(type);
    if (name === 'geometrycollection') {
      const geometries = this.#list(() => this.#operand());
      return { type: 'GeometryCollection', geometries };
    }
    // An argument of an array operator is a list, even when it has one item.
    const args = this.#list(() =>
      name.startsWith('a_') && this.#tokens[0] === '('
        ? this.#list(() => this.#any())
        : this.#any(),
    );
    if (name === 'date' || name === 'timestamp') return { [name]: args[0] };
    if (name === 'interval' || name === 'bbox') return { [name]: args };
    // JSON spells these operators as `t_metBy` and `a_containedBy`.
    return operation(name.replace(/^([at]_.+)by$/, '$1By'), ...args);
  }

  #geometry(type: string): Cql2 {
    const parts = this.#list(() => this.#coordinates());
    if (type === 'Point') return { type, coordinates: parts[0] };
    // Each point of a MULTIPOINT may have parentheses of its own.
    const coordinates =
      type === 'MultiPoint' ? parts.map((part) => part.flat()) : parts;
    return { type, coordinates };
  }

  #coordinates(): unknown[] {
    if (this.#tokens[0] === '(') return this.#list(() => this.#coordinates());
    const position = [];
    while (/^[-+.\d]/.test(this.#tokens[0] ?? ''))
      position.push(this.#operand());
    return position;
  }

  #list<Item>(read: () => Item): Item[] {
    this.#expect('(');
    if (this.#take(')')) return [];
    const items = this.#several(',', read);
    this.#expect(')');
    return items;
  }

  #several<Item>(separator: string, read: () => Item): Item[] {
    const items = [read()];
    while (this.#take(separator)) items.push(read());
    return items;
  }

  /** Reads the next token if it is one of `words`, in any case. */
  #take(...words: string[]): string | undefined {
    const next = this.#tokens[0]?.toLowerCase();
    const word = words.find((word) => word === next);
    if (word) this.#tokens.shift();
    return word;
  }

  #expect(word: string): void {
    if (!this.#take(word)) this.#refuse();
  }

  #refuse(): never {
    const [next] = this.#tokens;
    const fault = next ? `has an unexpected ${next}` : 'ends too soon';
    throw new Error(`the CQL2 filter in the URL ${fault}`);
  }
}
