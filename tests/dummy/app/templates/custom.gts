import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import DemoMap from 'dummy/components/demo-map';
import groups from 'dummy/custom/groups';
import type { GroupState } from 'ember-jane-maps';

function show(group: GroupState, { target }: Event): void {
  group.setVisible((target as HTMLInputElement).checked);
}

function fade(group: GroupState, { target }: Event): void {
  group.setOpacity((target as HTMLInputElement).valueAsNumber);
}

<template>
  <DemoMap @layerGroups={{groups}} as |map|>
    <map.Control @position="top-left" class="jane-card demo-card">
      {{#each map.state.groups as |group|}}
        <p>
          <label>
            <input
              type="checkbox"
              checked={{group.visible}}
              {{on "change" (fn show group)}}
            />
            {{group.title}}
          </label>
          <br />
          <input
            type="range"
            max="1"
            step="0.05"
            value={{group.opacity}}
            aria-label="Opacity of {{group.title}}"
            {{on "input" (fn fade group)}}
          />
        </p>
        {{#if group.error}}<p role="alert">{{group.error.message}}</p>{{/if}}
      {{/each}}
      <p class="jane-note">The archive needs MapLibre: choose it in the header.</p>
    </map.Control>
  </DemoMap>
</template>
