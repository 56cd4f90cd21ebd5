import { on } from '@ember/modifier';
import { tracked } from '@glimmer/tracking';
import { hasAbout } from '../credits';
import type { MapHandle } from '../../../core/session/types';
import { GroupModel } from '../../../core/state/group-model';
import type { GroupState } from '../../../core/state/types';
import { configError } from '../../../lib/support/errors';
import { rowToolsOf } from '../row-tools';
import type GroupTools from './group-tools';
import About from './about';
import Icon from './icon';
import IconButton from './icon-button';
import Part, { named } from './part';
import Settings from './settings';
import Status from './status';

export interface LayerPanelGroupSignature {
  Element: HTMLDivElement;
  Args: {
    map: MapHandle;
    /** A group or its id. Nothing renders while the map has no such group. */
    group: GroupState | string;
  };
}

/** One group's toggle and credits and, while it is shown, its status, legend and controls. */
export default class LayerPanelGroup extends Part<LayerPanelGroupSignature> {
  @tracked private isAboutOpen = false;
  @tracked private isFolded = false;

  private get group(): GroupModel | undefined {
    const { group } = this.args;
    if (group instanceof GroupModel) return group;
    if (typeof group === 'string') return this.session.state.findGroup(group);
    throw configError('LayerPanelGroup', '@group must be a group or its id');
  }

  private get Tools(): typeof GroupTools | undefined {
    return rowToolsOf(this.session).value as typeof GroupTools | undefined;
  }

  private readonly hasTools = ({ visible, isLocal }: GroupModel): boolean =>
    isLocal || (visible && !this.isFolded);

  private readonly toggleAbout = (): void => {
    this.isAboutOpen = !this.isAboutOpen;
  };

  private readonly toggleFold = (): void => {
    this.isFolded = !this.isFolded;
  };

  <template>
    {{#let this.group as |group|}}
      {{#if group}}
        <div
          class="jane-panel-group"
          data-group={{group.id}}
          data-shown={{group.visible}}
          ...attributes
        >
          <div class="jane-panel-group__head">
            <label>
              <input
                type="checkbox"
                checked={{group.visible}}
                {{on "change" group.toggleVisibility}}
              />
              <span>{{group.title}}</span>
            </label>
            {{#if group.visible}}
              {{! Tiles load at every pan, so only our own requests are announced. }}
              <span
                class="jane-panel-group__busy"
                role="status"
                aria-live={{if group.isPending "polite" "off"}}
              >
                {{#if group.isLoading}}
                  <Icon @name="spinner" />
                  <span class="jane-unseen">{{this.words.panelLoading}}</span>
                {{/if}}
              </span>
              <IconButton
                @icon="chevron"
                @label={{named this.words.panelSettings group.title}}
                aria-expanded={{if this.isFolded "false" "true"}}
                {{on "click" this.toggleFold}}
              />
            {{/if}}
            {{#if (hasAbout group.definition this.session.state.sources)}}
              <IconButton
                @icon="info"
                @label={{named this.words.panelAbout group.title}}
                aria-expanded={{if this.isAboutOpen "true" "false"}}
                {{on "click" this.toggleAbout}}
              />
            {{/if}}
          </div>
          {{#if this.isAboutOpen}}<About
              @map={{@map}}
              @group={{group}}
            />{{/if}}
          {{#if group.visible}}
            <Status @map={{@map}} @group={{group}} />
            <Settings @map={{@map}} @group={{group}} hidden={{this.isFolded}} />
          {{/if}}
          {{#if (this.hasTools group)}}
            {{#if this.Tools}}<this.Tools
                @map={{@map}}
                @group={{group}}
              />{{/if}}
          {{/if}}
        </div>
      {{/if}}
    {{/let}}
  </template>
}
