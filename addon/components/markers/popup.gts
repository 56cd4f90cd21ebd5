import Component from '@glimmer/component';
import { readArgs } from '../../ember/follow';
import { lazyComponent } from '../../ember/lazy-component';
import type { MarkerLink } from '../../markers/marker-link';
import type { PopupArgs } from '../../markers/types';
import { sessionOf } from '../../session/map-session';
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
    {{~readArgs this~}}

    {{~#let this.view.value as |View|~}}
      {{~#if View~}}
        {{! template-lint-disable no-args-paths }}
        <View @given={{this.args}} ...attributes as |close|>{{yield
            close
          }}</View>
      {{~/if~}}
    {{~/let~}}
  </template>
}
