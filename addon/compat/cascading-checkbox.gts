import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import CheckInput from '../core/components/check-input';
import { stringsOf } from '../core/ember/app-context';
import {
  gatherLeaves,
  type Leaf,
} from '../features/filters/components/checkbox-tree';
import Labelled from '../features/filters/components/labelled';
import { FILTER_STRINGS } from '../features/filters/strings';

export interface CascadingCheckboxSignature {
  Element: HTMLDivElement;
  Args: { label?: string };
  /** The block holds checkboxes and other cascading checkboxes, at any depth. */
  Blocks: { default: [] };
}

/** One checkbox over every checkbox in its block. */
export default class CascadingCheckbox extends Component<CascadingCheckboxSignature> {
  @tracked private leaves: Leaf[] = [];

  private get states(): boolean[] {
    return this.leaves.map(({ isChecked }) => isChecked);
  }

  private get name(): string {
    return this.args.label ?? stringsOf(this, FILTER_STRINGS).toggleAll;
  }

  private readonly onJoin = (leaf: Leaf): (() => void) => {
    this.leaves = [...this.leaves, leaf];
    return () => (this.leaves = this.leaves.filter((other) => other !== leaf));
  };

  private readonly check = (isChecked: boolean): void => {
    for (const leaf of this.leaves) leaf.check(isChecked);
  };

  <template>
    <div class="jane-cascade" ...attributes>
      <Labelled @isLabelled={{@label}}>
        <:input>
          <CheckInput
            @states={{this.states}}
            @onChange={{this.check}}
            @fallbackName={{this.name}}
          />
        </:input>
        <:label>{{@label}}</:label>
      </Labelled>
      <div
        class="jane-cascade__children"
        role="group"
        aria-label={{this.name}}
        {{gatherLeaves this.onJoin}}
      >
        {{yield}}
      </div>
    </div>
  </template>
}
