import Component from '@glimmer/component';
import { createSlots, declareItem } from './declared-items';

export interface LabelSignature {
  Element: HTMLDivElement;
  Args: {
    /** The heading's text, unless it has a block. */
    label?: string;
  };
  Blocks: { default: [] };
}

/** A heading that cannot be chosen. */
export default class Label extends Component<LabelSignature> {
  private readonly slots = createSlots();

  <template>
    <div
      ...attributes
      {{declareItem
        type="label"
        label=(if (has-block) this.slots.label @label)
      }}
    ></div>
    {{#in-element this.slots.label}}{{yield}}{{/in-element}}
  </template>
}
