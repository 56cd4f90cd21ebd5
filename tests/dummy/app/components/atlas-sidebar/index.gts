import type { TOC } from '@ember/component/template-only';
import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { SECTIONS } from 'dummy/atlas/meta';
import type { GroupState, MapHandle } from 'ember-jane-maps';
import CopyLink from './copy-link';
import GroupRow from './group-row';

interface AtlasSidebarSignature {
  Args: { map: MapHandle };
}

/** Topmost first, as on the map. */
const groupsIn = (section: string, { state }: MapHandle): GroupState[] =>
  state.groups.filter(({ meta }) => meta?.['section'] === section).reverse();

const isBasemap = (id: string, { state }: MapHandle): boolean =>
  state.basemap === id;

const AtlasSidebar: TOC<AtlasSidebarSignature> = <template>
  <section class="sidebar" aria-label="Layers">
    <div class="sidebar-tools">
      <div class="sidebar-basemaps" role="radiogroup" aria-label="Basemap">
        {{#each @map.state.basemaps as |basemap|}}
          <label>
            <input
              type="radio"
              name="basemap"
              checked={{isBasemap basemap.id @map}}
              {{on "change" (fn @map.state.setBasemap basemap.id)}}
            />
            {{basemap.title}}
          </label>
        {{/each}}
      </div>
      <button type="button" {{on "click" @map.state.reset}}>Reset</button>
      <CopyLink />
    </div>
    <div class="sidebar-groups">
      {{#each SECTIONS as |section|}}
        <h2>{{section}}</h2>
        <ul>
          {{#each (groupsIn section @map) as |group|}}
            <GroupRow @group={{group}} />
          {{/each}}
        </ul>
      {{/each}}
    </div>
  </section>
</template>;

export default AtlasSidebar;
