import { getContext } from '@ember/test-helpers';
import type { GLMap, MapHandle } from 'ember-jane-maps';
import type Owner from '@ember/owner';

/** A map or its `@id`. May be left out when the page has one map. */
export type MapTarget = MapHandle | string | undefined;

/** A rendered map. Throws unless exactly one matches. */
export function findMap(target?: MapTarget): MapHandle {
  if (typeof target === 'object') return target;
  const { owner } = getContext() as { owner: Owner };
  const { maps } = owner.lookup('service:jane-maps');
  const matches = maps.filter(
    ({ id }) => target === undefined || id === target,
  );
  if (matches.length === 1) return matches[0]!;

  const wanted =
    target === undefined ? 'one map' : `one map with @id "${target}"`;
  const ids = maps.map(({ id }) => id ?? '(no id)').join(', ') || 'none';
  throw new Error(`Expected ${wanted}. Maps on the page: ${ids}.`);
}

export function findInstance(target: MapTarget): GLMap {
  const { instance, status, error } = findMap(target);
  if (instance && status === 'ready') return instance;
  throw new Error(
    `The map is not ready: ${error?.message ?? 'await settled() first'}.`,
  );
}
