import type { TOC } from '@ember/component/template-only';
import { fn } from '@ember/helper';
import { ContextMenu, type MapHandle, type MenuEvent } from 'ember-jane-maps';

function zoomIn(map: MapHandle, { lngLat }: MenuEvent): void {
  map.flyTo({ center: lngLat, zoom: map.state.camera.zoom + 2 });
}

function describeQuake(event: MenuEvent | undefined): string {
  return `Magnitude ${Number(event?.features[0]?.properties['mag'])}`;
}

function isBasemap(map: MapHandle, id: string): boolean {
  return map.state.basemap === id;
}

const AtlasMenu: TOC<{ Args: { map: MapHandle } }> = <template>
  <ContextMenu @map={{@map}} as |menu|>
    <menu.Item @preset="copy-coordinates" />
    <menu.Item @preset="copy-link" />
    <menu.Item @preset="center-here" />
    <menu.Separator />
    <menu.Submenu @label="Basemap">
      {{#each @map.state.basemaps as |basemap|}}
        <menu.Item
          @label={{basemap.title}}
          @onSelect={{fn @map.state.setBasemap basemap.id}}
        >
          <:end>{{if (isBasemap @map basemap.id) "in use"}}</:end>
        </menu.Item>
      {{/each}}
    </menu.Submenu>
    <menu.Item @preset="hide-group" />
    <menu.Separator />
    <menu.Item @preset="print" />
  </ContextMenu>

  <ContextMenu
    @map={{@map}}
    @groups="earthquakes"
    @label="Earthquake"
    as |menu|
  >
    <menu.Label>{{describeQuake menu.event}}</menu.Label>
    <menu.Item @label="Zoom in here" @onSelect={{fn zoomIn @map}} />
    <menu.Item @preset="copy-coordinates" />
    <menu.Item @preset="hide-group" />
  </ContextMenu>
</template>;

export default AtlasMenu;
