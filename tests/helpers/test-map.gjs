import { render } from '@ember/test-helpers';
import { tracked } from '@glimmer/tracking';
import { JaneMap } from 'ember-jane-maps';
import { findMap } from 'ember-jane-maps/test-support';

/** The tracked arguments of a map under test, and what it reported. */
export class MapArgs {
  @tracked spec;
  @tracked groups;
  @tracked sources;
  @tracked basemap;
  @tracked basemaps;
  @tracked defaultVisible;
  @tracked camera;
  @tracked urlOmit;
  @tracked strings;
  @tracked engine;
  @tracked isShown = true;
  errors = [];
  loads = [];

  constructor(engine, { options, ...given } = {}) {
    Object.assign(this, { engine: engine.load }, given);
    this.options = { ...engine.options, ...options };
  }

  onError = (error) => this.errors.push(error);
  onLoad = (map) => this.loads.push(map);

  get messages() {
    return this.errors.map(({ message }) => message);
  }

  get map() {
    return findMap(this.id);
  }

  group = (id) => this.map.state.group(id);
}

export const TestMap = <template>
  {{#if @given.isShown}}
    <JaneMap
      @id={{@given.id}}
      @engine={{@given.engine}}
      @options={{@given.options}}
      @spec={{@given.spec}}
      @layerGroups={{@given.groups}}
      @sources={{@given.sources}}
      @basemap={{@given.basemap}}
      @basemaps={{@given.basemaps}}
      @defaultVisible={{@given.defaultVisible}}
      @camera={{@given.camera}}
      @onCameraChange={{@given.onCameraChange}}
      @carto={{@given.carto}}
      @providers={{@given.providers}}
      @persist={{@given.persist}}
      @debug={{@given.debug}}
      @url={{@given.url}}
      @urlOmit={{@given.urlOmit}}
      @qps={{@given.qps}}
      @strings={{@given.strings}}
      @loadTimeout={{@given.loadTimeout}}
      @onError={{@given.onError}}
      @onLoad={{@given.onLoad}}
      as |map|
    >
      {{yield map}}
    </JaneMap>
  {{/if}}
</template>;

/** `settling` is for tests that must act while the map is still busy. */
export function startMap(engine, given) {
  const args = new MapArgs(engine, given);
  const settling = render(<template><TestMap @given={{args}} /></template>);
  return { args, settling };
}

export async function renderMap(engine, given) {
  const { args, settling } = startMap(engine, given);
  await settling;
  return args;
}
