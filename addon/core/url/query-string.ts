/** One `name=value` pair. `raw` keeps another writer's spelling as it was. */
export interface Pair {
  name: string;
  value: string;
  raw: string;
}

export interface Address {
  path: string;
  pairs: Pair[];
  fragment: string;
}

/** One byte below 0x80, or any other with its UTF-8 continuation bytes. */
const ESCAPED_CHARACTER = /%[0-7][\da-f]|%[\da-f]{2}(?:%[89ab][\da-f])*/gi;

export function parseAddress(url: string): Address {
  const [, path = '', query = '', fragment = ''] =
    /^([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s.exec(url) ?? [];
  const pairs = query
    .split('&')
    .filter(Boolean)
    .map((raw) => {
      const [name = '', ...rest] = raw.split('=');
      return { name: decode(name), value: decode(rest.join('=')), raw };
    });
  return { path, pairs, fragment };
}

export function valuesOf(url: string): Map<string, string> {
  const { pairs } = parseAddress(url);
  return new Map(pairs.map(({ name, value }) => [name, value]));
}

/** Whether two queries say the same, in any order and spelling. */
export function hasSameValues(a: Pair[], b: Pair[]): boolean {
  const digest = (pairs: Pair[]): string =>
    JSON.stringify(pairs.map(({ name, value }) => [name, value]).sort());
  return digest(a) === digest(b);
}

/** Decodes as URLSearchParams does, which FastBoot lacks. A broken escape does not throw. */
function decode(text: string): string {
  return text.replaceAll('+', ' ').replace(ESCAPED_CHARACTER, (escaped) => {
    try {
      return decodeURIComponent(escaped);
    } catch {
      return '\uFFFD';
    }
  });
}

export function formatAddress({ path, pairs, fragment }: Address): string {
  const query = pairs.map(({ raw }) => raw).join('&');
  return path + (query && `?${query}`) + (fragment && `#${fragment}`);
}

export function pairOf(name: string, value: string): Pair {
  const raw = new URLSearchParams([[name, value]])
    .toString()
    .replace(/%(2C|2F|3A|7E)/g, decodeURIComponent)
    .replaceAll('+', '%20');
  return { name, value, raw };
}

/** Other writers' pairs stay first and in place. Ours follow by name, cameras last. */
export function withValues(
  address: Address,
  values: ReadonlyMap<string, string | undefined>,
  isOurs: (name: string) => boolean,
): Address {
  const kept = address.pairs.filter(({ name }) => !values.has(name));
  const ours = kept.filter(({ name }) => isOurs(name));
  for (const [name, value] of values) {
    if (value !== undefined) ours.push(pairOf(name, value));
  }

  const rank = ({ name }: Pair): string =>
    (/(^|-)map$/.test(name) ? '1' : '0') + name;
  ours.sort((a, b) => (rank(a) < rank(b) ? -1 : 1));
  const others = kept.filter(({ name }) => !isOurs(name));
  return { ...address, pairs: [...others, ...ours] };
}
