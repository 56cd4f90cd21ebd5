import {
  isDictionary,
  isList,
  omit,
  textOf,
  withoutNulls,
  type Dictionary,
} from '../../lib/support/objects';
import { idOf, membersOf, type Member } from './collection';
import { readFileSpec } from '../../sources/files/file-source';
import type { Reject, Source, SourceSpec } from './normal-form';
import { ownSourceOf } from './own-source';

export function readSources(
  input: unknown,
  path: string,
  reject: Reject,
): Map<string, Source> {
  const sources = new Map<string, Source>();
  for (const member of membersOf(input, path, reject)) {
    const source = readSource(member, reject);
    if (source) sources.set(source.id, source);
  }
  return sources;
}

export function readOwnSource(
  id: string,
  group: Dictionary,
  reject: Reject,
): Source | undefined {
  return readSource({ id, path: id, value: ownSourceOf(group) }, reject);
}

export function readSource(
  { id, path, value }: Member,
  reject: Reject,
): Source | undefined {
  if (!isDictionary(value)) return reject(path, 'expected a source object');
  if (!textOf(value['type'])) return reject(`${path}.type`, 'missing');

  const written = withoutNulls(omit(value, ['id', 'meta'])) as SourceSpec;
  const spec = /^carto(vector)?$/.test(written.type)
    ? readCartoSpec(written, path, reject)
    : readFileSpec(written, path, reject);
  const meta = isDictionary(value['meta']) ? value['meta'] : undefined;
  return spec && { id, path, spec, meta };
}

function readCartoSpec(
  { sql, ...spec }: SourceSpec,
  path: string,
  reject: Reject,
): SourceSpec | undefined {
  if (spec.type === 'carto') {
    const queries = [sql].flat();
    if (queries.length === 0 || !queries.every(textOf)) {
      return reject(`${path}.sql`, 'expected SQL, or a list of SQL');
    }
    const layers = queries.map((sql, index) => ({ id: `layer${index}`, sql }));
    return { ...spec, type: 'cartovector', 'source-layers': layers };
  }

  const layers = spec['source-layers'];
  if (!isList(layers) || layers.length === 0) {
    return reject(`${path}.source-layers`, 'expected a list of { id, sql }');
  }
  const broken = layers.findIndex(
    (layer) => !idOf(layer) || !textOf((layer as Dictionary)['sql']),
  );
  return broken < 0
    ? spec
    : reject(`${path}.source-layers[${broken}]`, 'expected { id, sql }');
}
