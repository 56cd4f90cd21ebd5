import type { Group, Reject } from '../../../core/config/normal-form';
import { paramNameOf } from '../../../core/config/read-filters';
import {
  isDictionary,
  isList,
  type Dictionary,
} from '../../../lib/support/objects';
import { clashReason } from '../../../core/url/clash';
import { GROUP_SUFFIXES, ofGroup } from '../../../core/url/group-params';
import { VIEW_PARAMS } from '../../../core/url/view-params';

/** Returns a check to run on each group in turn. The first to claim a name in the URL holds it. */
export function paramClaims(): (
  group: Group,
  config: Dictionary,
  reject: Reject,
) => void {
  const owners = new Map(Object.entries(VIEW_PARAMS));

  return ({ id, colorBy, filters }, config, reject) => {
    if (config['listed'] === false || config['local'] === true) return;
    const claim = (name: string, owner: string, path: string): void => {
      const holder = owners.get(name);
      if (holder) reject(path, clashReason(name, holder, owner));
      else owners.set(name, owner);
    };

    for (const suffix of GROUP_SUFFIXES) {
      const { name, owner } = ofGroup(id, suffix);
      if (suffix !== 'color' || colorBy.length > 1)
        claim(name, owner, `${id}.id`);
    }
    const written = isList(config['filters']) ? config['filters'] : [];
    let index = -1;
    for (const filter of filters) {
      const { column, queryParam } = filter;
      // Filters that were refused are not among these.
      index = written.findIndex(
        (each, at) =>
          at > index && isDictionary(each) && each['column'] === column,
      );
      const name = paramNameOf(id, filter);
      const path = `${id}.filters[${index}].${queryParam ? 'queryParam' : 'column'}`;
      if (name)
        claim(name, `the filter on "${column}" of layer group "${id}"`, path);
    }
  };
}
