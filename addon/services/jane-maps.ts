import Service from '@ember/service';
import { appContextOf } from '../ember/app-context';
import type { MapHandle } from '../session/types';

/** Finds the maps on the page from anywhere in the app. Both members are tracked. */
export default class JaneMapsService extends Service {
  get maps(): readonly MapHandle[] {
    return appContextOf(this).maps.value;
  }

  /** The map with this `@id`, if one is rendered. */
  find = (id: string): MapHandle | undefined =>
    this.maps.findLast((map) => map.id === id);
}

declare module '@ember/service' {
  interface Registry {
    'jane-maps': JaneMapsService;
  }
}
