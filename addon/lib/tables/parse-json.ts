import { messageOf } from '../support/errors';
import type { Pacer } from '../support/pacer';
import { lineAt, tableError } from './errors';
import { LIMITS, tooDeep } from './limits';

const BATCH = 200_000;
const [QUOTE, COMMA, BACKSLASH] = [34, 44, 92];
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [91, 93, 123, 125];

/** A list or object whose end is yet to come. */
interface Open {
  start: number;
  /**
   * `pending` is where its first unparsed member begins, and `latest` is where
   * its last member begins.
   */
  pending: number;
  latest: number;
  /** The members parsed so far. It is set once the list or object is too large to parse in one go. */
  built?: unknown[] | object;
  /** Whether its last member was itself parsed in parts, and so is already in `built`. */
  isLatestIn?: boolean;
}

/**
 * `JSON.parse`, a batch of members at a time, so that no call is long.
 * `prepare` may rewrite each batch first.
 */
export async function parseJson(
  text: string,
  pacer: Pacer,
  maxDepth = LIMITS.maxDepth,
  prepare?: (json: string) => string,
): Promise<unknown> {
  const stack: Open[] = [];
  let whole: { value: unknown; start: number; end: number } | undefined;

  const invalid = (at: number | undefined, why: string): Error =>
    tableError(
      at === undefined ? 'JSON' : lineAt(text, at),
      `not valid JSON: ${why}`,
    );

  function parse(from: number, to: number, before = '', after = ''): unknown {
    const json = before + text.slice(from, to) + after;
    try {
      const value: unknown = JSON.parse(json);
      const prepared = prepare?.(json) ?? json;
      return prepared === json ? value : JSON.parse(prepared);
    } catch (error) {
      const [why = '', position] = messageOf(error).split(/ at position (\d+)/);
      throw invalid(
        position ? from + Number(position) - before.length : undefined,
        why.replace(/\s+/g, ' '),
      );
    }
  }

  function expectBlank(from: number, to: number): void {
    if (text.slice(from, to).trim()) throw invalid(from, 'unexpected text');
  }

  function add(open: Open, members: unknown): void {
    const built = (open.built ??= text[open.start] === '[' ? [] : {});
    if (Array.isArray(built))
      for (const item of members as unknown[]) built.push(item);
    // Unlike assignment, this keeps `__proto__` an ordinary key.
    else
      Object.defineProperties(built, Object.getOwnPropertyDescriptors(members));
  }

  function flush(open: Open, to: number): void {
    const [before, after] = text[open.start] === '[' ? '[]' : '{}';
    if (open.isLatestIn) expectBlank(open.pending, to);
    else if (!text.slice(open.pending, to).trim())
      throw invalid(to, 'a value is missing');
    else add(open, parse(open.pending, to, before, after));
    open.pending = to + 1;
    open.isLatestIn = false;
  }

  function close(open: Open, at: number): void {
    if (text.charCodeAt(at) !== text.charCodeAt(open.start) + 2)
      throw invalid(at, `unexpected ${text[at]}`);
    flush(open, at);
    const { built: value, start } = open;
    const parent = stack.at(-1);
    if (!parent) return void (whole ??= { value, start, end: at + 1 });

    if (parent.isLatestIn) throw invalid(start, 'a comma is missing');
    if (parent.latest > parent.pending) flush(parent, parent.latest - 1);
    if (text[parent.start] === '[') {
      expectBlank(parent.latest, start);
      add(parent, [value]);
    } else {
      const named = parse(parent.latest, start, '{', ' 0}') as object;
      add(parent, { [Object.keys(named)[0]!]: value });
    }
    parent.pending = at + 1;
    parent.isLatestIn = true;
  }

  function scan(from: number, to: number): number {
    let at = from;
    for (; at < to; at++) {
      const code = text.charCodeAt(at);
      if (code === QUOTE) at = endOfString(text, at);
      else if (code === COMMA) {
        const open = stack[stack.length - 1];
        if (!open) continue;
        if (open.isLatestIn || at - open.pending > BATCH) flush(open, at);
        open.latest = at + 1;
      } else if (code === OPEN_LIST || code === OPEN_OBJECT) {
        const open = { start: at, pending: at + 1, latest: at + 1 };
        if (stack.push(open) > maxDepth)
          throw tooDeep(lineAt(text, at), maxDepth);
      } else if (code === CLOSE_LIST || code === CLOSE_OBJECT) {
        const open = stack.pop();
        if (open?.built) close(open, at);
      }
    }
    return at;
  }

  for (let at = 0; at < text.length; await pacer.rest(at / text.length))
    at = scan(at, Math.min(text.length, at + BATCH));
  if (stack.some(({ built }) => built))
    throw invalid(text.length, 'the file ends too early');
  if (!whole) return parse(0, text.length);
  expectBlank(0, whole.start);
  expectBlank(whole.end, text.length);
  return whole.value;
}

function endOfString(text: string, start: number): number {
  let at = start + 1;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) break;
    if (code === BACKSLASH) at++;
  }
  return at;
}
