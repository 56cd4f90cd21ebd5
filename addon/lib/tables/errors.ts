import { JaneError } from '../support/errors';

const SHOWN_CHARACTERS = 40;

export function tableError(
  place: string,
  reason: string,
  cause?: unknown,
): JaneError {
  return new JaneError('data', reason, { path: place, cause });
}

export function quoted(text: string): string {
  const cut = text.length > SHOWN_CHARACTERS ? '…' : '';
  return JSON.stringify(text.slice(0, SHOWN_CHARACTERS) + cut);
}

export function countBreaks(text: string, from: number, to: number): number {
  let breaks = 0;
  let at = text.indexOf('\n', from);
  for (; at >= 0 && at < to; at = text.indexOf('\n', at + 1)) breaks++;
  return breaks;
}

export function lineAt(text: string, index: number): string {
  return `line ${countBreaks(text, 0, index) + 1}`;
}

/** A count with its noun, such as "1 row" or "2 rows". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
