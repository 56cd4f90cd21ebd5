import { hash } from '@ember/helper';
import Component from '@glimmer/component';
import type { WithBoundArgs } from '@glint/template';
import { lazyComponent } from '../../../core/ember/lazy-component';
import { sessionOf } from '../../../core/session/map-session';
import type { MarkerArgs } from '../types';
import type MarkerView from './marker-view';
import Popup from './popup';

export interface MarkerSignature {
  Element: HTMLDivElement;
  Args: MarkerArgs;
  /** Any content of the block, other than a popup, takes the place of the pin. */
  Blocks: {
    default: [marker: { Popup: WithBoundArgs<typeof Popup, 'map' | 'marker'> }];
  };
}

const load = (): Promise<{ default: typeof MarkerView }> =>
  import('./marker-view');

/** A pin, or your own content, at a place. */
export default class Marker extends Component<MarkerSignature> {
  private readonly view = lazyComponent(sessionOf(this.args.map), load);

  <template>
    {{~#let this.view.value as |View|~}}
      {{~#if View~}}
        <View @shell={{this}} ...attributes as |link|>
          {{~yield (hash Popup=(component Popup map=@map marker=link))~}}
        </View>
      {{~/if~}}
    {{~/let~}}
  </template>
}
