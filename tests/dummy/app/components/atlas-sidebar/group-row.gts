import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import type { AtlasMeta } from 'dummy/atlas/meta';
import type { GroupState } from 'ember-jane-maps';

interface GroupRowSignature {
  Args: { group: GroupState };
}

export default class GroupRow extends Component<GroupRowSignature> {
  private get meta(): AtlasMeta {
    return this.args.group.meta as AtlasMeta;
  }

  private get percent(): number {
    return Math.round(this.args.group.opacity * 100);
  }

  private readonly isChosen = (id: string): boolean =>
    id === this.args.group.choice;

  private readonly setPercent = (event: Event): void => {
    const { valueAsNumber } = event.target as HTMLInputElement;
    this.args.group.setOpacity(valueAsNumber / 100);
  };

  <template>
    <li class="sidebar-group" data-group={{@group.id}}>
      <div class="sidebar-toggle">
        <label>
          <input
            type="checkbox"
            checked={{@group.visible}}
            {{on "change" @group.toggleVisibility}}
          />
          {{@group.title}}
        </label>
        <span role="status">{{if @group.isPending "Loading…"}}</span>
      </div>

      {{#if @group.visible}}
        <div class="sidebar-details">
          <p>
            {{@group.description}}
            {{#each this.meta.credits as |credit|}}
              <a
                href={{credit.url}}
                title="Licence: {{credit.licence}}"
              >{{credit.name}}</a>
            {{/each}}
          </p>
          {{#if @group.error}}
            <p class="sidebar-error" role="alert">
              {{@group.error.message}}
              <button type="button" {{on "click" @group.retry}}>Retry</button>
            </p>
          {{/if}}
          {{#if @group.choices}}
            <div
              class="sidebar-choices"
              role="radiogroup"
              aria-label="{{@group.title}} options"
            >
              {{#each @group.choices key="id" as |choice|}}
                <label>
                  <input
                    type="radio"
                    name={{@group.id}}
                    checked={{this.isChosen choice.id}}
                    {{on "change" (fn @group.choose choice.id)}}
                  />
                  {{choice.title}}
                </label>
              {{/each}}
            </div>
          {{/if}}
          {{#if this.meta.key}}
            <ul class="sidebar-key" aria-label="{{@group.title}} key">
              {{#each this.meta.key as |entry|}}
                <li>
                  <svg aria-hidden="true"><rect
                      width="100%"
                      height="100%"
                      fill={{entry.color}}
                    /></svg>
                  {{entry.label}}
                </li>
              {{/each}}
            </ul>
          {{/if}}
          <label class="sidebar-opacity">
            <span><span class="demo-unseen">{{@group.title}}</span>
              Opacity</span>
            <input
              type="range"
              min="0"
              max="100"
              step="5"
              value={{this.percent}}
              {{on "input" this.setPercent}}
            />
            <span aria-hidden="true">{{this.percent}}%</span>
          </label>
        </div>
      {{/if}}
    </li>
  </template>
}
