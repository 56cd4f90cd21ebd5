import { isDictionary, isList, textOf } from '../../lib/support/objects';
import type { Reject } from './normal-form';

export interface Member {
  id: string;
  path: string;
  value: unknown;
}

/** Reads a list of objects with ids, or an object keyed by id. */
export function membersOf(
  input: unknown,
  path: string,
  reject: Reject,
): Member[] {
  if (input === undefined || input === null) return [];
  if (isDictionary(input)) {
    return Object.entries(input).map(([key, value]) => ({
      id: idOf(value) ?? key,
      path: `${path}.${key}`,
      value,
    }));
  }
  if (!isList(input)) return reject(path, 'expected a list or an object') ?? [];

  return input.flatMap((value, index) => {
    const id = idOf(value);
    const at = `${path}[${index}]`;
    return id ? { id, path: at, value } : (reject(`${at}.id`, 'missing') ?? []);
  });
}

export function idOf(value: unknown): string | undefined {
  return isDictionary(value) ? textOf(value['id']) : undefined;
}
