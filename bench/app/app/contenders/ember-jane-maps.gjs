import { JaneMap, LayerPanel } from 'ember-jane-maps';
import { mapOptions } from '../workload';

const page = document.body;

/** `browser` adds the panel and the URL, which no other contender has. */
export default function emberJaneMaps({
  engine,
  groups,
  shown = 0,
  table,
  browser,
  sectionSize,
  onMap,
}) {
  const options = mapOptions();
  // Weak, or the count of leaks would find this.
  let state;
  const configs = groups.map(({ id, source, layers }, index) => ({
    id,
    visible: index < shown,
    section: sectionSize && `Section ${Math.floor(index / sectionSize)}`,
    sources: [{ id, ...source }],
    layers,
    filters: [
      { type: 'multi-select', column: 'kind', queryParam: `${id}-kinds` },
    ],
  }));
  if (table) {
    configs.push({
      id: 'table',
      type: 'geojson',
      data: table.data,
      layers: [table.layer],
      join: { data: table.rows, key: 'id', value: 'rate' },
    });
  }

  const onLoad = (map) => {
    state = new WeakRef(map.state);
    onMap(map.instance);
  };
  const group = (index) => state.deref().group(configs[index].id);
  const setVisible = (visible) => (from, to) => {
    for (let index = from; index < to; index++)
      group(index).setVisible(visible);
  };

  const View = <template>
    <JaneMap
      class="map"
      @engine={{engine}}
      @options={{options}}
      @layerGroups={{configs}}
      @url={{browser}}
      @onLoad={{onLoad}}
      as |map|
    >
      {{#if browser}}
        {{#in-element page insertBefore=null}}<LayerPanel
            class="panel"
            @map={{map}}
          />{{/in-element}}
      {{/if}}
    </JaneMap>
  </template>;

  return {
    View,
    show: setVisible(true),
    hide: setVisible(false),
    filter: (index, kinds) => group(index).setFilter('kind', kinds),
    move: (index, to) => state.deref().moveGroup(configs[index].id, to),
    setRow: (row) => state.deref().group('table').join.setRow(row),
  };
}
