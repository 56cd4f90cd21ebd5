import Component from '@glimmer/component';
import type { MenuEvent, MenuPreset } from '../types';
import { createSlots, declareItem } from './declared-items';

export interface ItemSignature {
  /** Attributes are copied to the row. Modifiers do not reach it. */
  Element: HTMLDivElement;
  Args: {
    /** The item's text, unless it has a block. */
    label?: string;
    /** A ready-made item to start from. */
    preset?: MenuPreset;
    disabled?: boolean;
    onSelect?: (event: MenuEvent) => unknown;
  };
  Blocks: { default: []; start: []; end: [] };
}

/** One row of a menu. */
export default class Item extends Component<ItemSignature> {
  private readonly slots = createSlots();

  <template>
    <div
      ...attributes
      {{declareItem
        preset=@preset
        label=(if (has-block) this.slots.label @label)
        start=(if (has-block "start") this.slots.start)
        end=(if (has-block "end") this.slots.end)
        disabled=@disabled
        onSelect=@onSelect
      }}
    ></div>
    {{#in-element this.slots.start}}{{yield to="start"}}{{/in-element}}
    {{#in-element this.slots.label}}{{yield}}{{/in-element}}
    {{#in-element this.slots.end}}{{yield to="end"}}{{/in-element}}
  </template>
}
