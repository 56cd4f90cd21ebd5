/** RFC 7464 and RFC 8142 put this before each record. */
const SEPARATOR = '\x1e';

/**
 * Rewrites newline-delimited JSON, or a JSON text sequence, as one list with
 * the same line numbers. Any other text is returned as it is.
 */
export function joinJsonLines(text: string): string {
  const start = text.search(/\S/);
  if (text[start] === SEPARATOR) {
    const records = text.slice(start).split(SEPARATOR);
    return `${text.slice(0, start)}[${records.filter((record) => record.trim()).join()}]`;
  }
  if (text[start] !== '{' || !startsWithRecords(text, start)) return text;
  return `[${text.replace(/\n(?=[ \t]*\{)/g, (_, at: number) => (at > start ? ',\n' : '\n'))}]`;
}

/** Whether the first line is a whole object, and another follows it. */
function startsWithRecords(text: string, start: number): boolean {
  const end = text.indexOf('\n', start);
  if (end < 0 || !/^\s*\{/.test(text.slice(end, end + 1000))) return false;
  try {
    return Boolean(JSON.parse(text.slice(start, end)));
  } catch {
    return false;
  }
}
