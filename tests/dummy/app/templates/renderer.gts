import { service } from '@ember/service';
import Component from '@glimmer/component';
import expose from 'dummy/atlas/expose';
import type EngineChoice from 'dummy/services/engine-choice';
import { EmbeddedMap, LayerPanel } from 'ember-jane-maps';

interface Trust {
  allowedOrigins?: string[];
  tokenHosts?: string[];
}

/** The page that `embed.html` puts in its iframe. */
export default class Renderer extends Component {
  @service declare private readonly engineChoice: EngineChoice;

  /** The end-to-end tests bring their own, as their origins have free ports. */
  private readonly trust: Trust = (window as { rendererTrust?: Trust })
    .rendererTrust ?? { allowedOrigins: [location.origin] };

  <template>
    <EmbeddedMap
      @allowedOrigins={{this.trust.allowedOrigins}}
      @tokenHosts={{this.trust.tokenHosts}}
      @engine={{this.engineChoice.current.input}}
      @onLoad={{expose}}
      as |map|
    >
      <LayerPanel @map={{map}} />
      <map.Control @control="navigation" />
    </EmbeddedMap>
  </template>
}
