import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { modifier } from 'ember-modifier';
import type { FileOptions } from '../../../lib/files/types';
import {
  acceptDrops,
  FILE_STRINGS,
  FileQueue,
  type FileStrings,
  type Job,
} from '../../local-files/index';
import { sessionOf } from '../../../core/session/map-session';
import type { MapHandle } from '../../../core/session/types';
import { rowToolsOf } from '../row-tools';
import { named } from './part';
import GroupTools from './group-tools';

export interface LayerPanelFilesSignature {
  Element: HTMLDivElement;
  Args: {
    map: MapHandle;
    /** Limits and hints for reading. */
    options?: FileOptions;
    /** Called when files are dropped or picked. */
    onFiles?: () => void;
  };
}

/** Takes files that are picked here or dropped on the map, and gives groups their export buttons. */
export default class LayerPanelFiles extends Component<LayerPanelFilesSignature> {
  private readonly session = sessionOf(this.args.map);
  private readonly queue = new FileQueue(this.session);
  private root: HTMLElement | undefined;

  private get words(): FileStrings {
    return this.session.words(FILE_STRINGS);
  }

  private readonly connect = modifier((root: HTMLElement) => {
    const { session } = this;
    const accept = (element: HTMLElement): (() => void) =>
      acceptDrops(element, () => this.words.filesDrop, this.add);
    const mapAround = (element: HTMLElement): HTMLElement | null =>
      element.closest('.jane-map');
    const stops = [
      accept(mapAround(root) ?? root),
      session.whileAttached((gl) =>
        accept(mapAround(gl.getContainer()) ?? gl.getContainer()),
      ),
    ];
    this.root = root;
    rowToolsOf(session).value = GroupTools;
    return () => {
      for (const stop of stops) stop();
      rowToolsOf(session).value = undefined;
      this.queue.destroy();
    };
  });

  private readonly add = (files: Iterable<File>): void => {
    this.queue.add(files, this.args.options ?? {});
    this.args.onFiles?.();
  };

  private readonly browse = (): void =>
    this.root?.querySelector('input')?.click();

  private readonly pick = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    this.add([...(input.files ?? [])]);
    // Without this, picking the same file again would fire no `change` event.
    input.value = '';
  };

  private readonly end = (job: Job): void => {
    this.root?.querySelector('button')?.focus();
    job.end();
  };

  <template>
    <div class="jane-files" ...attributes {{this.connect}}>
      <div class="jane-files__row">
        <button
          type="button"
          class="jane-button jane-files__add"
          {{on "click" this.browse}}
        >{{this.words.filesAdd}}</button>
        <span class="jane-note">{{this.words.filesHint}}</span>
        <input
          type="file"
          multiple
          hidden
          aria-label={{this.words.filesAdd}}
          {{on "change" this.pick}}
        />
      </div>
      {{#each this.queue.jobs.value as |job|}}
        {{#if job.failure.value}}
          <div class="jane-files__row" role="alert">
            <p class="jane-error">{{job.failure.value}}</p>
            <button
              type="button"
              class="jane-button"
              {{on "click" (fn this.end job)}}
            >{{this.words.filesDismiss}}</button>
          </div>
        {{else}}
          <div class="jane-files__row">
            <label>
              {{named this.words.filesReading job.name}}
              <progress value={{job.progress.value}}></progress>
            </label>
            <button
              type="button"
              class="jane-button jane-files__cancel"
              aria-label={{named this.words.filesCancelOf job.name}}
              {{on "click" (fn this.end job)}}
            >{{this.words.filesCancel}}</button>
          </div>
        {{/if}}
      {{/each}}
      <span class="jane-unseen" role="status">
        {{#if this.queue.lastAdded.value}}
          {{named this.words.filesAdded this.queue.lastAdded.value}}
        {{/if}}
      </span>
    </div>
  </template>
}
