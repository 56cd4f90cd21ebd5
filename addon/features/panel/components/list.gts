import { registerDestructor } from '@ember/destroyable';
import { on } from '@ember/modifier';
import { cached, tracked } from '@glimmer/tracking';
import { appContextOf } from '../../../core/ember/app-context';
import { fill } from '../../../core/session/strings';
import { Catalogue } from '../catalogue';
import type { Section } from '../section';
import Part, { type PartSignature } from './part';
import { SectionContent } from './section';

/** With more groups than this, sections start closed. */
const MOST_OPEN_GROUPS = 100;

/** A search field over the map's groups, in their sections. */
export default class LayerPanelList extends Part<PartSignature> {
  @tracked private query = '';

  @cached private get catalogue(): Catalogue {
    const { state } = this.session;
    let catalogue!: Catalogue;
    // The catalogue is built untracked, because it reads every group once and then follows events.
    appContextOf(this).runtime.duringRender(
      () => (catalogue = new Catalogue(state)),
    );
    registerDestructor(this, () => catalogue.destroy());
    return catalogue;
  }

  @cached private get root(): Section {
    return this.catalogue.tree(this.query);
  }

  private get startsOpen(): boolean {
    return this.root.members.length <= MOST_OPEN_GROUPS;
  }

  private get outcome(): string {
    const count = this.root.members.length;
    const { panelMatches, panelNoMatches, panelNoGroups } = this.words;
    if (!this.query) return count > 0 ? '' : panelNoGroups;
    return count > 0 ? fill(panelMatches, { count }) : panelNoMatches;
  }

  private readonly search = (event: Event): void => {
    this.query = (event.target as HTMLInputElement).value.trim();
  };

  <template>
    <div class="jane-panel-list" ...attributes>
      <div class="jane-panel-list__search">
        <input
          type="search"
          class="jane-input"
          aria-label={{this.words.panelSearch}}
          placeholder={{this.words.panelSearch}}
          {{on "input" this.search}}
        />
      </div>
      <p
        class="jane-note jane-panel-list__outcome"
        role="status"
      >{{this.outcome}}</p>
      <SectionContent
        @map={{@map}}
        @section={{this.root}}
        @query={{this.query}}
        @startsOpen={{this.startsOpen}}
      />
    </div>
  </template>
}
