import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { hasExtent } from '../../../core/session/group-extent';
import type { Sublayer } from '../../../core/state/types';
import { Legend } from '../../legend/index';
import Filters from './filters';
import IconButton from './icon-button';
import Part, { named, type GroupPartSignature } from './part';
import PickOne from './pick-one';

/** A shown group's options, legend, filters, opacity and extent. */
export default class Settings extends Part<GroupPartSignature> {
  private get percent(): number {
    return Math.round(this.args.group.opacity * 100);
  }

  private get percentText(): string {
    return this.args.group.opacity.toLocaleString(this.words.locale, {
      style: 'percent',
    });
  }

  private get hasSeveralColorBys(): boolean {
    return this.args.group.colorings.length > 1;
  }

  private get hasExtent(): boolean {
    // Reading `isLoading` makes this recompute, as a source may learn its bounds when it loads.
    void this.args.group.isLoading;
    return hasExtent(this.session, this.args.group);
  }

  private readonly isActiveColorBy = (id: string): boolean =>
    id === this.args.group.coloring;

  private readonly setColorBy = ({ target }: Event): void =>
    this.args.group.setColoring((target as HTMLSelectElement).value);

  private readonly setPercent = ({ target }: Event): void =>
    this.args.group.setOpacity(
      (target as HTMLInputElement).valueAsNumber / 100,
    );

  private readonly toggleSublayer = ({ id, visible }: Sublayer): void =>
    this.args.group.setLayerVisible(id, !visible);

  private readonly zoom = (): void =>
    void this.session.zoomToGroup(this.args.group.id);

  <template>
    <div
      class="jane-panel-group__settings"
      role="group"
      aria-label={{named this.words.panelSettings @group.title}}
      ...attributes
    >
      {{#if @group.choices}}
        <PickOne
          @label={{named this.words.panelChoices @group.title}}
          @options={{@group.choices}}
          @chosen={{@group.choice}}
          @onPick={{@group.choose}}
        />
      {{/if}}

      {{#if @group.sublayers}}
        <div
          role="group"
          aria-label={{named this.words.panelSublayers @group.title}}
        >
          {{#each @group.sublayers key="id" as |sublayer|}}
            <label class="jane-check">
              <input
                type="checkbox"
                checked={{sublayer.visible}}
                {{on "change" (fn this.toggleSublayer sublayer)}}
              />
              <span>{{sublayer.title}}</span>
            </label>
          {{/each}}
        </div>
      {{/if}}

      {{#if this.hasSeveralColorBys}}
        <label class="jane-panel-group__field">
          <span>{{this.words.panelColorBy}}</span>
          <select class="jane-input" {{on "change" this.setColorBy}}>
            {{#each @group.colorings key="id" as |colorBy|}}
              <option
                value={{colorBy.id}}
                selected={{this.isActiveColorBy colorBy.id}}
              >{{colorBy.title}}</option>
            {{/each}}
          </select>
        </label>
      {{/if}}

      <Legend @map={{@map}} @group={{@group}} />
      <Filters @map={{@map}} @group={{@group}} />

      <div class="jane-panel-group__field">
        <span aria-hidden="true">{{this.words.panelOpacity}}</span>
        <input
          type="range"
          min="0"
          max="100"
          value={{this.percent}}
          aria-label={{named this.words.panelOpacityOf @group.title}}
          aria-valuetext={{this.percentText}}
          {{on "input" this.setPercent}}
        />
        <span class="jane-count" aria-hidden="true">{{this.percentText}}</span>
        {{#if this.hasExtent}}
          <IconButton
            @icon="extent"
            @label={{named this.words.panelZoomTo @group.title}}
            {{on "click" this.zoom}}
          />
        {{/if}}
      </div>
    </div>
  </template>
}
