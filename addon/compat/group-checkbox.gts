import { get, set } from '@ember/object';
import Component from '@glimmer/component';
import CheckInput from '../core/components/check-input';
import { stringsOf } from '../core/ember/app-context';
import { JaneError } from '../lib/support/errors';
import Labelled from '../features/filters/components/labelled';
import { FILTER_STRINGS } from '../features/filters/strings';

export interface GroupCheckboxSignature {
  Element: HTMLInputElement;
  Args: {
    /** The names of the properties that a click sets. */
    refs: readonly string[];
    /** The object that has those properties. */
    scope: object;
    /** The properties' values. By default they are read from `scope`. Undefined counts as checked. */
    values?: readonly (boolean | undefined)[];
    /** The checkbox's label, unless it has a block. */
    label?: string;
  };
  Blocks: { default: [] };
}

/** One checkbox over several boolean properties. */
export default class GroupCheckbox extends Component<GroupCheckboxSignature> {
  private get states(): boolean[] {
    const { refs, scope } = this.args;
    if (!Array.isArray(refs) || !scope) {
      throw new JaneError(
        'config',
        'group-checkbox needs refs, a list of names, and the scope that has them',
      );
    }
    const values =
      this.args.values ?? this.args.refs.map((ref): unknown => get(scope, ref));
    return values.map((value) => Boolean(value ?? true));
  }

  private get fallbackName(): string {
    return stringsOf(this, FILTER_STRINGS).toggleAll;
  }

  private readonly check = (isChecked: boolean): void => {
    for (const ref of this.args.refs) set(this.args.scope, ref, isChecked);
  };

  <template>
    <Labelled @isLabelled={{if (has-block) true @label}}>
      <:input>
        <CheckInput
          @states={{this.states}}
          @onChange={{this.check}}
          @fallbackName={{this.fallbackName}}
          ...attributes
        />
      </:input>
      <:label>{{#if (has-block)}}{{yield}}{{else}}{{@label}}{{/if}}</:label>
    </Labelled>
  </template>
}
