import { on } from '@ember/modifier';
import Component from '@glimmer/component';

export interface Option {
  id: string;
  title: string;
}

interface ChoiceSignature {
  Args: {
    label: string;
    options: readonly Option[];
    chosen: string | undefined;
    /** Shows while none of the options is chosen. */
    placeholder?: string;
    onChoose: (id: string) => void;
  };
}

export const optionsOf = (names: readonly string[]): Option[] =>
  names.map((name) => ({ id: name, title: name }));

/** A labelled list to choose one option from. */
export default class Choice extends Component<ChoiceSignature> {
  private get isChosen(): boolean {
    return this.args.options.some(this.isSelected);
  }

  private readonly isSelected = ({ id }: Option): boolean =>
    id === this.args.chosen;

  private readonly choose = ({ target }: Event): void =>
    this.args.onChoose((target as HTMLSelectElement).value);

  <template>
    <label class="jane-file-dialog__field">
      <span>{{@label}}</span>
      <select class="jane-input" {{on "change" this.choose}}>
        {{#unless this.isChosen}}
          <option selected disabled>{{@placeholder}}</option>
        {{/unless}}
        {{#each @options key="id" as |item|}}
          <option
            value={{item.id}}
            selected={{this.isSelected item}}
          >{{item.title}}</option>
        {{/each}}
      </select>
    </label>
  </template>
}
