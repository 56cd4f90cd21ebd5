import type { Feature } from 'geojson';
import { ID_PROPERTY } from '../plan/keyed-features';
import type { GroupModel } from '../state/group-model';
import type { Hit } from '../state/pointer-model';
import { omit } from '../support/objects';
import type { MountedLayer } from './mounted-layer';

export function hitOf(layer: MountedLayer<GroupModel>, feature: Feature): Hit {
  const properties = omit(feature.properties ?? {}, [ID_PROPERTY]);
  const id = feature.id ?? undefined;
  const key = id === undefined ? `~${digest(properties)}` : String(id);
  return {
    group: layer.group.id,
    layer: layer.planned.key,
    key,
    id,
    properties,
  };
}

/**
 * FNV-1a of the plain properties, in name order. Links hold it, so it must not
 * change. Nested values and nulls are left out, as engines return them differently.
 */
function digest(properties: object): string {
  const plain = Object.entries(properties)
    .filter(
      ([, value]) =>
        typeof value !== 'object' && !/^([[{]|null$)/.test(String(value)),
    )
    .sort(([a], [b]) => (a < b ? -1 : 1));
  let hash = 0xcbf29ce484222325n;
  for (const character of JSON.stringify(plain)) {
    hash = BigInt.asUintN(
      64,
      (hash ^ BigInt(character.codePointAt(0)!)) * 0x100000001b3n,
    );
  }
  return hash.toString(36);
}
