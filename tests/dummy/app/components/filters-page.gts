import { hash } from '@ember/helper';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import basemaps from 'dummy/atlas/basemaps';
import expose from 'dummy/atlas/expose';
import { airports, birds, earthquakes } from 'dummy/filters/groups';
import regions from 'dummy/filters/regions';
import type EngineChoice from 'dummy/services/engine-choice';
import {
  CascadingCheckbox,
  JaneMap,
  MultiSelect,
  Timeline,
  type JaneMapsService,
  type MapHandle,
} from 'ember-jane-maps';
import FiltersSection from './filters-section';

const GROUPS = [airports, birds, earthquakes];

export default class FiltersPage extends Component {
  @service declare private readonly engineChoice: EngineChoice;
  @service declare private readonly janeMaps: JaneMapsService;

  private readonly options = {
    center: [-105, 36],
    zoom: window.innerWidth >= 960 ? 2.2 : 1,
    maxZoom: 10,
    fadeDuration: 0,
  };

  private get map(): MapHandle | undefined {
    return this.janeMaps.find('filters');
  }

  <template>
    <div class="filters">
      <JaneMap
        class="atlas-map"
        @id="filters"
        @layerGroups={{GROUPS}}
        @basemaps={{basemaps}}
        @carto={{hash url="/carto/demo"}}
        @engine={{this.engineChoice.current.input}}
        @options={{this.options}}
        @url={{true}}
        @onLoad={{expose}}
        as |map|
      >
        <map.Control @control="navigation" />
      </JaneMap>

      {{#if this.map}}
        <div class="filters-panel">
          {{#let (this.map.state.group "earthquakes") as |group|}}
            <FiltersSection @group={{group}}>
              <Timeline @group={{group}} @column="time" />
              <Timeline @group={{group}} @column="mag" />
            </FiltersSection>
          {{/let}}

          {{#let (this.map.state.group "airports") as |group|}}
            <FiltersSection @group={{group}}>
              <MultiSelect @group={{group}} @column="state" as |select|>
                <CascadingCheckbox @label="All regions">
                  {{#each regions as |region|}}
                    <CascadingCheckbox @label={{region.name}}>
                      <div class="filters-states">
                        {{#each region.states as |state|}}
                          <select.Checkbox @value={{state}} @label={{state}} />
                        {{/each}}
                      </div>
                    </CascadingCheckbox>
                  {{/each}}
                </CascadingCheckbox>
              </MultiSelect>
            </FiltersSection>
          {{/let}}

          {{#let (this.map.state.group "birds") as |group|}}
            <FiltersSection @group={{group}}>
              <Timeline @group={{group}} @column="date" />
              <MultiSelect @group={{group}} @column="species" />
            </FiltersSection>
          {{/let}}
        </div>
      {{/if}}
    </div>
  </template>
}
