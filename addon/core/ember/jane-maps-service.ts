import Service from '@ember/service';
import { appContextOf } from './app-context';
import type { MapHandle } from '../session/types';

/** Finds the maps on the page from anywhere in the app. Every member is tracked. */
export default class JaneMapsService extends Service {
  get maps(): readonly MapHandle[] {
    return appContextOf(this).maps.value;
  }

  /** The map with this `@id`, if one is rendered. */
  find = (id: string): MapHandle | undefined =>
    this.maps.findLast((map) => map.id === id);

  /** The view of the maps with `@url`, as query params for a link. It outlasts them. Ids pick some maps. */
  query = (...ids: string[]): Record<string, string> =>
    appContextOf(this).linkQueries.query(ids);
}

declare module '@ember/service' {
  interface Registry {
    'jane-maps': JaneMapsService;
  }
}
