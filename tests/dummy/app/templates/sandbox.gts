import expose from 'dummy/atlas/expose';
import sandboxArgs from 'dummy/atlas/sandbox-args';
import { JaneMap, Legend } from 'ember-jane-maps';

// An unlisted page, for browser checks of configs that are not in the build.
<template>
  {{#let (sandboxArgs) as |given|}}
    <JaneMap
      class="sandbox-map"
      @layerGroups={{given.layerGroups}}
      @sources={{given.sources}}
      @defaultVisible={{given.defaultVisible}}
      @basemaps={{given.basemaps}}
      @carto={{given.carto}}
      @engine={{given.engine}}
      @options={{given.options}}
      @onLoad={{expose}}
      as |map|
    >{{#if given.hasLegend}}<Legend @map={{map}} />{{/if}}</JaneMap>
  {{/let}}
</template>
