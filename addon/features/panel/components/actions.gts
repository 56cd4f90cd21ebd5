import { on } from '@ember/modifier';
import { tracked } from '@glimmer/tracking';
import { modifier } from 'ember-modifier';
import { copyText } from '../../../lib/support/clipboard';
import Part, { type PartSignature } from './part';

export interface LayerPanelActionsSignature extends PartSignature {
  /** The block adds more buttons. */
  Blocks: { default: [] };
}

const selectAll = modifier((field: HTMLInputElement) => {
  field.focus();
  field.select();
});

/**
 * The buttons that turn all groups off, reset the map and, if the map keeps its
 * view in the URL, copy a link.
 */
export default class LayerPanelActions extends Part<LayerPanelActionsSignature> {
  @tracked private copy: { link: string; isDone: boolean } | undefined;

  private get outcome(): string {
    if (!this.copy) return '';
    return this.words[this.copy.isDone ? 'panelCopied' : 'panelCopyFailed'];
  }

  private readonly hideAll = (): void => {
    for (const group of this.session.state.groups)
      if (group.visible) group.setVisible(false);
  };

  private readonly copyLink = async (): Promise<void> => {
    const release = this.session.state.runtime.hold('copy link');
    this.copy = undefined;
    try {
      const link = this.session.link();
      const isDone = await copyText(link);
      this.copy = { link: await link, isDone };
    } finally {
      release();
    }
  };

  /** Clears the copied link once the view changes, as the link is then out of date. */
  private readonly forgetOnChange = modifier(() => {
    const { events } = this.session.state;
    const stops = (
      ['group-changed', 'order', 'basemap', 'camera'] as const
    ).map((name) =>
      events.on(name, () => queueMicrotask(() => (this.copy = undefined))),
    );
    return () => stops.forEach((stop) => stop());
  });

  <template>
    <div class="jane-panel-actions" ...attributes>
      <button
        type="button"
        class="jane-button"
        {{on "click" this.hideAll}}
      >{{this.words.panelAllOff}}</button>
      <button
        type="button"
        class="jane-button"
        {{on "click" this.session.state.reset}}
      >{{this.words.panelReset}}</button>
      {{yield}}
      {{#if this.session.urls.isBound}}
        <button
          type="button"
          class="jane-button jane-panel-actions__copy"
          {{on "click" this.copyLink}}
        >{{this.words.panelCopyLink}}</button>
        <p
          class="jane-note"
          role="status"
          {{(if this.copy this.forgetOnChange)}}
        >{{this.outcome}}</p>
        {{#if this.copy}}
          {{#unless this.copy.isDone}}
            <input
              class="jane-input"
              readonly
              aria-label={{this.words.panelLink}}
              value={{this.copy.link}}
              {{selectAll}}
            />
          {{/unless}}
        {{/if}}
      {{/if}}
    </div>
  </template>
}
