import { on } from '@ember/modifier';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import basemaps from 'dummy/atlas/basemaps';
import levels from 'dummy/atlas/drill-levels';
import expose from 'dummy/atlas/expose';
import type EngineChoice from 'dummy/services/engine-choice';
import {
  DrillDown,
  JaneMap,
  type JaneMapsService,
  type MapHandle,
} from 'ember-jane-maps';

const OPTIONS = { center: [-110, 50], zoom: 1, maxZoom: 11, fadeDuration: 0 };

export default class DrillPage extends Component {
  @service declare private readonly engineChoice: EngineChoice;
  @service declare private readonly janeMaps: JaneMapsService;

  private get map(): MapHandle | undefined {
    return this.janeMaps.find('drill');
  }

  <template>
    <div class="drill-page" data-basemap={{this.map.state.basemap}}>
      <JaneMap
        @id="drill"
        @basemaps={{basemaps}}
        @engine={{this.engineChoice.current.input}}
        @options={{OPTIONS}}
        @url={{true}}
        @onLoad={{expose}}
        as |map|
      >
        <map.Control @control="navigation" />
      </JaneMap>
      {{#if this.map}}
        <DrillDown
          @map={{this.map}}
          @levels={{levels}}
          @showDivisions={{true}}
          @selectionMode="multi"
          @labels={{true}}
          @list={{true}}
          @padding={{24}}
          as |drill|
        >
          {{#if drill.selected}}
            <button
              type="button"
              class="jane-button"
              {{on "click" drill.clearSelection}}
            >Clear the selection ({{drill.selected.length}})</button>
          {{/if}}
          <p class="drill-page__help">
            Unemployment around 2009. Click a region to open it, and a county to
            select it. Click the background or press Escape to go up.
          </p>
        </DrillDown>
      {{/if}}
    </div>
  </template>
}
