import Part, { type PartSignature } from './part';
import PickOne from './pick-one';

/** Switches between the map's basemaps. Renders nothing when there is no other. */
export default class LayerPanelBasemaps extends Part<PartSignature> {
  private get hasChoice(): boolean {
    const { basemaps, basemap } = this.session.state;
    return basemaps.some(({ id }) => id !== basemap);
  }

  <template>
    {{#if this.hasChoice}}
      <div class="jane-panel-basemaps" ...attributes>
        <span aria-hidden="true">{{this.words.panelBasemap}}</span>
        <PickOne
          @label={{this.words.panelBasemap}}
          @options={{@map.state.basemaps}}
          @chosen={{@map.state.basemap}}
          @onPick={{@map.state.setBasemap}}
        />
      </div>
    {{/if}}
  </template>
}
