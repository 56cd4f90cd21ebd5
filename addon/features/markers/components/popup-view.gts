import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { modifier } from 'ember-modifier';
import follow from '../../../core/ember/follow';
import { sessionOf } from '../../../core/session/map-session';
import { positionOf, type Position } from '../../../lib/geometry/positions';
import type { JaneError } from '../../../lib/support/errors';
import { Cell } from '../../../lib/support/runtime';
import type { MarkerLink } from '../marker-link';
import { showPopup } from '../show-popup';
import { MARKER_STRINGS, type MarkerStrings } from '../strings';
import type { Anchor, PopupArgs } from '../types';

export interface PopupViewSignature {
  Element: HTMLDivElement;
  /** `shell` is the component that the app rendered, which loaded this one. */
  Args: { shell: { args: PopupArgs & { marker?: MarkerLink } } };
  Blocks: { default: [close: () => void] };
}

export default class PopupView extends Component<PopupViewSignature> {
  private readonly given = this.args.shell.args;
  private readonly session = sessionOf(this.given.map);
  private readonly marker = this.given.marker;
  @tracked private isOpenByItself = !this.marker;
  private position: Position | undefined;
  private readonly hasPlace = new Cell(this.session.state.runtime, false);
  private shown: ReturnType<typeof showPopup> | undefined;

  get isOpen(): boolean {
    return this.given.isOpen ?? this.isOpenByItself;
  }

  private get strings(): MarkerStrings {
    return this.session.words(MARKER_STRINGS);
  }

  toggle(): void {
    if (this.isOpen) return this.close();
    this.isOpenByItself = true;
    this.given.onOpen?.();
  }

  private readonly close = (): void => {
    this.isOpenByItself = false;
    this.given.onClose?.();
  };

  private readonly onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.defaultPrevented) return;
    event.preventDefault();
    this.close();
  };

  private readonly followPlace = (): void => {
    const { marker, isOpen } = this;
    if (marker) marker.popup.value = this;
    // The app may not have given `@lngLat` yet.
    if (!isOpen || !(marker ?? this.given.lngLat)) return;
    try {
      this.position = marker
        ? marker.position.peek()
        : positionOf(this.given.lngLat, 'Popup @lngLat');
      this.hasPlace.value = this.position !== undefined;
      if (this.position) this.shown?.moveTo(this.position);
    } catch (error) {
      this.session.state.events.emit('error', error as JaneError);
    }
  };

  private readonly mount = modifier(
    (content: HTMLElement, [anchor]: [Anchor | undefined]) => {
      if (!this.hasPlace.value || !this.position) return undefined;
      const shown = (this.shown = showPopup(this.session, content, {
        anchor,
        position: this.position,
        opener: () => this.marker?.element,
        // A popup that is open when the page loads must not take the focus.
        takesFocus: document.activeElement !== document.body,
        onDismiss: this.close,
      }));
      return shown.close;
    },
  );

  override willDestroy(): void {
    super.willDestroy();
    if (this.marker?.popup.peek() === this) this.marker.popup.value = undefined;
  }

  <template>
    {{~follow @shell this.followPlace this.marker.position.value~}}
    {{~#if this.isOpen~}}
      <div hidden data-jane-popup>
        {{! template-lint-disable no-invalid-interactive }}
        <div
          class="jane-popup__content"
          role="dialog"
          tabindex="-1"
          aria-label={{if this.given.label this.given.label this.strings.popup}}
          ...attributes
          {{this.mount this.given.anchor}}
          {{on "keydown" this.onKey}}
        >
          <div>{{yield this.close}}</div>
          <button
            type="button"
            class="jane-popup__close"
            aria-label={{this.strings.closePopup}}
            {{on "click" this.close}}
          >
            <svg viewBox="0 0 12 12" aria-hidden="true"><path
                d="M2 2l8 8M10 2l-8 8"
              /></svg>
          </button>
        </div>
      </div>
    {{~/if~}}
  </template>
}
