import expose from 'dummy/atlas/expose';
import { JaneMap, Legend, type JaneMapSignature } from 'ember-jane-maps';

// An unlisted page, for browser checks of configs that are not in the build.
// They set `window.sandboxArgs` before it loads.
function givenArgs(): JaneMapSignature['Args'] & { hasLegend?: boolean } {
  return (window as { sandboxArgs?: object }).sandboxArgs ?? {};
}

<template>
  {{#let (givenArgs) as |given|}}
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
