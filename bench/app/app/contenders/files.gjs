import {
  exportGroup,
  JaneMap,
  LayerPanel,
  readFeatures,
  readTable,
} from 'ember-jane-maps';
import { makeTable, mapOptions } from '../workload';

const page = document.body;
/** About as many as the United States have census tracts. */
const JOINED_FEATURES = 85_000;

async function until(isMet) {
  while (!isMet()) await new Promise((resolve) => setTimeout(resolve, 20));
}

/** Each way for a file to reach a map. `count` then says how many rows or features arrived. */
export default function files({ engine, onMap }) {
  const options = mapOptions();
  const areas = makeTable(JOINED_FEATURES).data;
  let map, url, file, read, shown;

  // Software WebGL takes seconds a frame for this many circles, which would drown all else.
  for (const { prototype } of [WebGLRenderingContext, WebGL2RenderingContext])
    prototype.drawElements = prototype.drawArrays = () => {};

  const onLoad = (loaded) => {
    map = loaded;
    onMap(map.instance);
  };

  async function drawn(id) {
    const group = () => map.state.findGroup(id);
    await until(() => group()?.isLoading);
    await until(() => !group().isLoading);
    map.instance.triggerRepaint();
    await new Promise((resolve) => map.instance.once('idle', resolve));
    shown = group();
  }

  function show(config) {
    const layers = [{ id: 'file', type: 'circle' }];
    map.state.addGroup({ id: 'file', visible: true, layers, ...config });
    return drawn('file');
  }

  return {
    View: <template>
      <JaneMap
        class="map"
        @engine={{engine}}
        @options={{options}}
        @onLoad={{onLoad}}
        as |yielded|
      >
        {{#in-element page insertBefore=null}}<LayerPanel
            class="panel"
            @map={{yielded}}
          />{{/in-element}}
      </JaneMap>
    </template>,

    async download(from) {
      url = from;
      const blob = await (await fetch(url)).blob();
      file = new File([blob], url.split('/').at(-1));
    },
    readTable: async () => void (read = await readTable(file)),
    readFeatures: async () => void (read = (await readFeatures(file)).features),
    async drop() {
      await until(() => page.querySelector('input[type=file]'));
      const input = page.querySelector('input[type=file]');
      const transfer = new DataTransfer();
      transfer.items.add(file);
      input.files = transfer.files;
      input.dispatchEvent(new Event('change', { bubbles: true }));
      await drawn('file-1');
    },
    async color() {
      const colorBy = { column: 'value', method: 'quantiles' };
      await show({ type: 'csv', data: url, colorBy });
    },
    async join() {
      await show({
        type: 'geojson',
        data: areas,
        join: { url, key: 'id', value: 'value' },
        colorBy: { method: 'quantiles' },
      });
      const last = { source: 'file', id: JOINED_FEATURES - 1 };
      await until(() => 'value' in map.instance.getFeatureState(last));
    },
    async count() {
      const rows = read ?? shown.join?.rows;
      if (rows) return rows.length;
      const csv = await exportGroup(map, shown.id, 'csv');
      return (await csv.text()).trim().split('\n').length - 1;
    },
  };
}
