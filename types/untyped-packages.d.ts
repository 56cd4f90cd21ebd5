/* eslint-disable ember/no-classic-components, ember/require-tagless-components -- describes another addon */
declare module 'mapbox-gl' {
  export const Map: new (options: object) => object;
}

declare module 'ember-mapbox-gl/components/mapbox-gl' {
  import Component from '@ember/component';

  export default class MapboxGl extends Component<{
    Blocks: { default: [map: object]; else: [error: Error] };
  }> {
    _loader: {
      isLoaded: boolean;
      error: Error | null;
      map: object | null;
      MapboxGl: object | null;
    };
  }
}

declare module 'ember-mapbox-gl/components/mapbox-gl-*' {
  import type { ComponentLike } from '@glint/template';

  const Part: ComponentLike<{
    Args: Partial<Record<'map' | 'obj' | 'eventSource' | 'MapboxGl', unknown>>;
  }>;
  export default Part;
}

declare module 'polylabel' {
  export default function polylabel(
    polygon: number[][][],
    precision?: number,
  ): [x: number, y: number];
}
