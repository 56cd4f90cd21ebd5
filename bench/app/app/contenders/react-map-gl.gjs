import { modifier } from 'ember-modifier';
import { createElement as h, useImperativeHandle, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import * as forMapbox from 'react-map-gl/mapbox-legacy';
import * as forMapLibre from 'react-map-gl/maplibre';
import { filterOf, mapOptions } from '../workload';

/** A React root inside the Ember app. Every change is flushed, so that it ends within its step. */
export default function reactMapGl({ engine, engineName, groups, onMap }) {
  const { Map, Source, Layer } =
    engineName === 'mapbox-gl' ? forMapbox : forMapLibre;
  const { style, center, zoom } = mapOptions();
  const handles = groups.map(() => ({ current: null }));

  /** Each group keeps its own state, so a change renders no other again. */
  function Group({ group: { id, source, layers }, ref }) {
    const [isVisible, setVisible] = useState(false);
    const [kinds, setKinds] = useState();
    useImperativeHandle(ref, () => ({ setVisible, setKinds }), []);
    if (!isVisible) return null;

    const filter = kinds && { filter: filterOf(kinds) };
    return h(
      Source,
      { id, ...source },
      layers.map((layer) => h(Layer, { key: layer.id, ...layer, ...filter })),
    );
  }

  const openMap = modifier((container) => {
    const root = createRoot(container);
    const props = {
      mapLib: engine,
      mapStyle: style,
      initialViewState: { longitude: center[0], latitude: center[1], zoom },
      onLoad: ({ target }) => onMap(target),
    };
    const children = groups.map((group, index) =>
      h(Group, { key: group.id, group, ref: handles[index] }),
    );
    flushSync(() => root.render(h(Map, props, children)));
    return () => root.unmount();
  });

  const setVisible = (isVisible) => (from, to) =>
    flushSync(() => {
      for (const { current } of handles.slice(from, to))
        current.setVisible(isVisible);
    });

  return {
    View: <template>
      <div class="map" {{openMap}}></div>
    </template>,
    show: setVisible(true),
    hide: setVisible(false),
    filter: (index, kinds) =>
      flushSync(() => handles[index].current.setKinds(kinds)),
  };
}
