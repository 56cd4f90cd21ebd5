import { configError, type JaneError } from '../../lib/support/errors';
import { isDictionary, isList, isPlain } from '../../lib/support/objects';
import { idOf } from './collection';
import type { GroupConfig } from './read-group';

/** The usable configs in `@layerGroups`: those with an id of their own, or a key that stands for one. */
export function readList(
  input: unknown,
  path = '@layerGroups',
): {
  configs: GroupConfig[];
  /** For an object of groups, the id under each key. */
  idsByKey: Map<string, string>;
  problems: JaneError[];
} {
  const places = new Map<string, string>();
  const idsByKey = new Map<string, string>();
  const configs: GroupConfig[] = [];
  const problems: JaneError[] = [];
  const read = (config: unknown, place: string): string | undefined => {
    const id = idOf(config);
    const first = id && places.get(id);
    if (id && !first) {
      places.set(id, place);
      configs.push(config as GroupConfig);
    } else {
      const reason = id ? `"${id}" is already the id of ${first}` : 'missing';
      problems.push(configError(`${place}.id`, reason));
    }
    return id;
  };

  if (isList(input)) {
    input.forEach((config, index) => read(config, `${path}[${index}]`));
  } else if (isObjectOfGroups(input)) {
    for (const [key, value] of Object.entries(input)) {
      const needsId = isDictionary(value) && !idOf(value);
      const id = read(
        needsId ? { ...value, id: key } : value,
        `${path}.${key}`,
      );
      if (id) idsByKey.set(key, id);
    }
  } else {
    problems.push(configError(path, 'expected a list or an object of groups'));
  }
  return { configs, idsByKey, problems };
}

/** False for a single group, and for a promise or a `Map`, which would pass for no groups at all. */
function isObjectOfGroups(input: unknown): input is object {
  return (
    isDictionary(input) &&
    !idOf(input) &&
    (isPlain(input) || Object.keys(input).length > 0)
  );
}
