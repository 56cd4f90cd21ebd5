import { configError, type JaneError } from '../support/errors';
import { isList } from '../support/objects';
import { idOf } from './collection';
import type { GroupConfig } from './read-group';

/** The usable configs in `@layerGroups`: those with an id of their own. */
export function readList(input: unknown): {
  configs: GroupConfig[];
  problems: JaneError[];
} {
  if (!isList(input)) {
    const problem = configError('@layerGroups', 'expected a list');
    return { configs: [], problems: [problem] };
  }

  const positions = new Map<string, number>();
  const problems: JaneError[] = [];
  const configs = input.filter((config, index): config is GroupConfig => {
    const id = idOf(config);
    const first = id === undefined ? undefined : positions.get(id);
    if (id && first === undefined) {
      positions.set(id, index);
      return true;
    }
    const reason = id
      ? `"${id}" is already the id of @layerGroups[${first}]`
      : 'missing';
    problems.push(configError(`@layerGroups[${index}].id`, reason));
    return false;
  });
  return { configs, problems };
}
