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
  for (let at = from; at < to; at++) if (text[at] === '\n') breaks++;
  return breaks;
}

export function lineAt(text: string, index: number): string {
  return `line ${countBreaks(text, 0, index) + 1}`;
}
