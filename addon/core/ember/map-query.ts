import Helper from '@ember/component/helper';
import { appContextOf } from './app-context';

export interface MapQuerySignature {
  Args: {
    /** The `@id` of each map to include. All of them by default. */
    Positional: string[];
    /** More params for the link. They win over the map's. */
    Named: Record<string, unknown>;
  };
  Return: Record<string, unknown>;
}

/** The view of the maps with `@url`, for a `<LinkTo>`'s `@query`. It outlasts them. */
export default class MapQuery extends Helper<MapQuerySignature> {
  override compute(
    ids: MapQuerySignature['Args']['Positional'],
    more: MapQuerySignature['Args']['Named'],
  ): MapQuerySignature['Return'] {
    return { ...appContextOf(this).linkQueries.query(ids), ...more };
  }
}
