import Component from '@glimmer/component';
import { createSlots, declareItem } from './declared-items';
import Item from './item';
import Label from './label';
import Separator from './separator';

/** Each part belongs to the menu or submenu that it is rendered in. */
export interface MenuParts {
  Item: typeof Item;
  Submenu: typeof Submenu;
  Label: typeof Label;
  Separator: typeof Separator;
}

export interface SubmenuSignature {
  Element: HTMLDivElement;
  Args: { label: string; disabled?: boolean };
  Blocks: { default: [submenu: MenuParts]; start: []; end: [] };
}

/** A row that opens more rows. */
export default class Submenu extends Component<SubmenuSignature> {
  private readonly slots = createSlots();
  private readonly parts: MenuParts = { Item, Submenu, Label, Separator };

  <template>
    <div
      ...attributes
      {{declareItem
        isSubmenu=true
        label=@label
        start=(if (has-block "start") this.slots.start)
        end=(if (has-block "end") this.slots.end)
        disabled=@disabled
      }}
    >{{yield this.parts}}</div>
    {{#in-element this.slots.start}}{{yield to="start"}}{{/in-element}}
    {{#in-element this.slots.end}}{{yield to="end"}}{{/in-element}}
  </template>
}
