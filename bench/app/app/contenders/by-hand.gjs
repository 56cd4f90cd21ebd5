import { modifier } from 'ember-modifier';
import { filterOf, mapOptions } from '../workload';

export default function byHand({ engine, groups, shown = 0, table, onMap }) {
  let gl;

  const show = (from, to) => {
    for (const { id, source, layers } of groups.slice(from, to)) {
      gl.addSource(id, source);
      for (const layer of layers) gl.addLayer(layer);
    }
  };

  const addTable = () => {
    gl.addSource('table', { type: 'geojson', data: table.data });
    gl.addLayer({ ...table.layer, source: 'table' });
    for (const row of table.rows) setRow(row);
  };

  const setRow = ({ id, rate }) =>
    gl.setFeatureState({ source: 'table', id }, { rate });

  const openMap = modifier((container) => {
    gl = new engine.Map({ ...mapOptions(), container });
    gl.once('style.load', () => {
      show(0, shown);
      if (table) addTable();
      onMap(gl);
    });
    return () => {
      gl.remove();
      gl = undefined;
    };
  });

  return {
    View: <template>
      <div class="map" {{openMap}}></div>
    </template>,
    show,
    setRow,
    hide(from, to) {
      for (const { id, layers } of groups.slice(from, to)) {
        for (const layer of layers) gl.removeLayer(layer.id);
        gl.removeSource(id);
      }
    },
    filter(index, kinds) {
      for (const { id } of groups[index].layers)
        gl.setFilter(id, filterOf(kinds));
    },
  };
}
