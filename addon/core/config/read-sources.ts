import {
  isDictionary,
  omit,
  textOf,
  withoutNulls,
  type Dictionary,
} from '../../lib/support/objects';
import { membersOf, type Member } from './collection';
import type { Reject, Source, SourceSpec } from './normal-form';
import { ownSourceOf } from './own-source';
import type { Readers } from './readers';

export function readSources(
  input: unknown,
  path: string,
  readers: Readers,
  reject: Reject,
): Map<string, Source> {
  const sources = new Map<string, Source>();
  for (const member of membersOf(input, path, reject)) {
    const source = readSource(member, readers, reject);
    if (source) sources.set(source.id, source);
  }
  return sources;
}

export function readOwnSource(
  id: string,
  group: Dictionary,
  readers: Readers,
  reject: Reject,
): Source | undefined {
  return readSource(
    { id, path: id, value: ownSourceOf(group, readers) },
    readers,
    reject,
  );
}

export function readSource(
  { id, path, value }: Member,
  readers: Readers,
  reject: Reject,
): Source | undefined {
  if (!isDictionary(value)) return reject(path, 'expected a source object');
  if (!textOf(value['type'])) return reject(`${path}.type`, 'missing');

  const written = withoutNulls(omit(value, ['id', 'meta'])) as SourceSpec;
  const kind = readers.sources.find(
    (each) => each.types?.includes(written.type) || each.claims?.(written),
  );
  const spec = kind?.read ? kind.read(written, path, reject) : written;
  const meta = isDictionary(value['meta']) ? value['meta'] : undefined;
  return spec && { id, path, spec, meta };
}
