import Component from '@glimmer/component';
import { lazyComponent } from '../../../core/ember/lazy-component';
import type { MarkerLink } from '../marker-link';
import type { PopupArgs } from '../types';
import { sessionOf } from '../../../core/session/map-session';
import type PopupView from './popup-view';

export interface PopupSignature {
  Element: HTMLDivElement;
  Args: PopupArgs & {
    /** Given by the marker that yields this. */
    marker?: MarkerLink;
  };
  Blocks: { default: [close: () => void] };
}

const load = (): Promise<{ default: typeof PopupView }> =>
  import('./popup-view');

/** Live content at a place, or on a marker. */
export default class Popup extends Component<PopupSignature> {
  private readonly view = lazyComponent(sessionOf(this.args.map), load);

  <template>
    {{~#let this.view.value as |View|~}}
      {{~#if View~}}
        <View @shell={{this}} ...attributes as |close|>{{yield close}}</View>
      {{~/if~}}
    {{~/let~}}
  </template>
}
