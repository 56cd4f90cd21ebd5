import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import type { Finding } from './check-text';

interface EditorSignature {
  Args: { text: string; findings: Finding[]; onInput: (text: string) => void };
}

/** A text area over a copy of its lines, which marks those with a finding. */
export default class Editor extends Component<EditorSignature> {
  private get lines(): { text: string; message: string }[] {
    return this.args.text.split('\n').map((text, index) => ({
      text,
      message: this.args.findings
        .filter(({ line }) => line === index + 1)
        .map(({ message }) => message)
        .join('; '),
    }));
  }

  private readonly onInput = (event: Event): void =>
    this.args.onInput((event.target as HTMLTextAreaElement).value);

  private readonly goTo = ({ offset, line }: Finding): void => {
    const field = document.querySelector<HTMLTextAreaElement>(
      '.playground-editor textarea',
    )!;
    field.setSelectionRange(offset, offset);
    field.focus({ preventScroll: true });
    field.previousElementSibling?.children[line - 1]?.scrollIntoView({
      block: 'center',
    });
  };

  <template>
    <div class="playground-editor">
      <div class="playground-lines" aria-hidden="true">
        {{#each this.lines key="@index" as |line|}}
          <div data-message={{if line.message line.message}}><span
            >{{line.text}}</span></div>
        {{/each}}
      </div>
      <textarea
        aria-label="The map's spec, as JSON"
        aria-invalid={{if @findings "true" "false"}}
        spellcheck="false"
        wrap="off"
        value={{@text}}
        {{on "input" this.onInput}}
      ></textarea>
    </div>
    <div class="playground-findings" role="status">
      {{#each @findings as |finding|}}
        <button type="button" {{on "click" (fn this.goTo finding)}}>
          Line
          {{finding.line}}
          <code>{{finding.path}}</code>
          {{finding.message}}
        </button>
      {{else}}
        The spec is valid.
      {{/each}}
    </div>
  </template>
}
