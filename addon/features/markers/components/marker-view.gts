import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { modifier } from 'ember-modifier';
import follow from '../../../core/ember/follow';
import { sessionOf } from '../../../core/session/map-session';
import { MarkerLink } from '../marker-link';
import { MARKER_STRINGS } from '../strings';
import type { Anchor, MarkerArgs } from '../types';

export interface MarkerViewSignature {
  Element: HTMLDivElement;
  /** `shell` is the component that the app rendered, which loaded this one. */
  Args: { shell: { args: MarkerArgs } };
  Blocks: { default: [link: MarkerLink] };
}

export default class MarkerView extends Component<MarkerViewSignature> {
  private readonly given = this.args.shell.args;
  private readonly session = sessionOf(this.given.map);
  private readonly link = new MarkerLink(this.session, this.given);

  private get label(): string {
    return this.given.label ?? this.session.words(MARKER_STRINGS).marker;
  }

  private get isExpanded(): string | undefined {
    const popup = this.link.popup.value;
    return popup && String(popup.isOpen);
  }

  private readonly mount = modifier(
    (element: HTMLElement, [anchor]: [Anchor | undefined]) => {
      // A block that holds only a popup does not replace the pin.
      const content = [...element.lastElementChild!.childNodes].some((node) =>
        node instanceof Element
          ? !node.hasAttribute('data-jane-popup')
          : node instanceof Text && node.data.trim() !== '',
      );
      element.toggleAttribute('data-has-content', content);
      return this.link.mount(
        element,
        anchor ?? (content ? 'center' : 'bottom'),
      );
    },
  );

  <template>
    {{follow @shell this.link.update}}
    {{#if this.link.position.value}}
      <div hidden>
        {{! The engine owns this element's class, so the app's attributes go inside. }}
        {{! template-lint-disable no-pointer-down-event-binding require-presentational-children }}
        <div
          data-jane-marker
          role="button"
          tabindex="0"
          aria-label={{this.label}}
          aria-expanded={{this.isExpanded}}
          {{this.mount this.given.anchor}}
          {{on "pointerdown" this.link.onPress}}
          {{on "click" this.link.onClick}}
          {{on "keydown" this.link.onKey}}
        >
          <svg
            class="jane-pin"
            width="26"
            height="36"
            viewBox="0 0 26 36"
            aria-hidden="true"
          >
            <path
              fill={{this.given.color}}
              d="M13 35C9 27 1 21 1 13a12 12 0 0 1 24 0c0 8-8 14-12 22Z"
            />
            <circle cx="13" cy="13" r="4.5" />
          </svg>
          <div ...attributes>{{yield this.link}}</div>
        </div>
      </div>
    {{/if}}
  </template>
}
