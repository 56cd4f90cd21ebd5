import type { Layer } from '../../config/normal-form';
import { reaches } from '../../config/read-filters';
import type { ServerFilter } from '../../sources/types';
import type { FilterModel } from '../../state/filter-model';
import { textOf } from '../../support/objects';

/** Equal for layers that can draw from one request. A filter that names some sets those apart. */
export function servingKey(
  layer: Layer,
  filters: readonly FilterModel[],
): string {
  const named = filters.map(({ definition }) =>
    Number(Boolean(definition.layers?.includes(layer.id))),
  );
  return `${layer.sourceId}/${named.join('').replace(/0+$/, '')}`;
}

export function serverFilters(
  layers: readonly Layer[],
  filters: readonly FilterModel[],
): ServerFilter[] {
  return filters.flatMap(({ definition, active }) => {
    const reached = layers.filter((layer) => reaches(definition, layer));
    const names = reached.flatMap(
      ({ spec }) => textOf(spec['source-layer']) ?? [],
    );
    return active && reached.length > 0
      ? { ...active, sourceLayers: [...new Set(names)] }
      : [];
  });
}
