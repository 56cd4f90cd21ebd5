import { hash } from '@ember/helper';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import basemaps from 'dummy/atlas/basemaps';
import layerGroups from 'dummy/layer-groups/index';
import type EngineChoice from 'dummy/services/engine-choice';
import { JaneMap, type JaneMapsService, type MapHandle } from 'ember-jane-maps';
import AtlasMenu from './atlas-menu';
import AtlasSidebar from './atlas-sidebar';
import PrintButton from './print-button';

/** For the browser's console, and the end-to-end tests. */
function expose(demoMap: MapHandle): void {
  Object.assign(window, { demoMap });
}

/** Fits the contiguous states into what the sidebar leaves of the window. */
function homeZoom(windowWidth: number): number {
  if (windowWidth >= 1200) return 3.4;
  return windowWidth >= 960 ? 2.7 : 1.9;
}

export default class AtlasPage extends Component {
  @service declare private readonly engineChoice: EngineChoice;
  @service declare private readonly janeMaps: JaneMapsService;

  private readonly options = {
    center: [-96.5, 38.5],
    zoom: homeZoom(window.innerWidth),
    maxZoom: 10,
    fadeDuration: 0,
  };

  private get map(): MapHandle | undefined {
    return this.janeMaps.find('atlas');
  }

  <template>
    <div class="atlas" data-basemap={{this.map.state.basemap}}>
      <JaneMap
        class="atlas-map"
        @id="atlas"
        @layerGroups={{layerGroups}}
        @defaultVisible={{false}}
        @basemaps={{basemaps}}
        @engine={{this.engineChoice.current.input}}
        @options={{this.options}}
        @url={{true}}
        @onLoad={{expose}}
        as |map|
      >
        <AtlasMenu @map={{map}} />
        <map.Control @control="navigation" />
        <map.Control
          @control="scale"
          @position="top-left"
          @options={{hash maxWidth=80}}
        />
        <PrintButton @map={{map}} />
      </JaneMap>
      {{#if this.map}}
        <AtlasSidebar @map={{this.map}} />
      {{/if}}
    </div>
  </template>
}
