import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import {
  exportableSources,
  FILE_STRINGS,
  loadExporter,
  type ExportFormat,
  type FileStrings,
} from '../../local-files/index';
import { sessionOf } from '../../../core/session/map-session';
import { fill } from '../../../core/session/strings';
import { messageOf } from '../../../lib/support/errors';
import { saveFile } from '../../../lib/support/save-file';
import { named, type GroupPartSignature } from './part';

const FORMATS = [
  { id: 'geojson', title: 'GeoJSON' },
  { id: 'csv', title: 'CSV' },
] as const;

/** A group's export buttons and, for a person's own file, its note and remove button. */
export default class GroupTools extends Component<
  Pick<GroupPartSignature, 'Args'>
> {
  @tracked private failure: string | undefined;
  private readonly session = sessionOf(this.args.map);

  private get words(): FileStrings {
    return this.session.words(FILE_STRINGS);
  }

  private get canExport(): boolean {
    const { group } = this.args;
    return group.visible && exportableSources(this.session, group).size > 0;
  }

  private readonly labelFor = (format: string): string =>
    fill(this.words.filesExportAs, { name: this.args.group.title, format });

  private readonly exportAs = async (format: ExportFormat): Promise<void> => {
    const { id, title, isLocal } = this.args.group;
    const release = this.session.state.runtime.hold('export');
    this.failure = undefined;
    try {
      const { exportGroup } = await loadExporter();
      const name = isLocal ? title.replace(/\.\w+$/, '') : id;
      saveFile(
        await exportGroup(this.session, id, format),
        `${name}.${format}`,
      );
    } catch (error) {
      this.failure = messageOf(error);
    } finally {
      release();
    }
  };

  private readonly remove = ({ target }: Event): void => {
    // The button is about to go, and would take the focus with it.
    (target as Element)
      .closest('.jane-panel')
      ?.querySelector<HTMLElement>('.jane-files__add')
      ?.focus();
    this.session.state.removeGroup(this.args.group.id);
  };

  <template>
    {{#if this.canExport}}
      <div class="jane-files__row jane-file-tools">
        <span aria-hidden="true">{{this.words.filesExport}}</span>
        {{#each FORMATS as |format|}}
          <button
            type="button"
            class="jane-button"
            aria-label={{this.labelFor format.title}}
            {{on "click" (fn this.exportAs format.id)}}
          >{{format.title}}</button>
        {{/each}}
      </div>
    {{/if}}
    {{#if this.failure}}
      <p class="jane-error jane-file-tools" role="alert">{{this.failure}}</p>
    {{/if}}
    {{#if @group.isLocal}}
      <div class="jane-files__row jane-file-tools">
        <p class="jane-note">{{this.words.filesLocal}}</p>
        <button
          type="button"
          class="jane-button"
          aria-label={{named this.words.filesRemoveOf @group.title}}
          {{on "click" this.remove}}
        >{{this.words.filesRemove}}</button>
      </div>
    {{/if}}
  </template>
}
