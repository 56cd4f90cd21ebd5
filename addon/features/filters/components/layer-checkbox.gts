/* eslint-disable ember/no-classic-components, ember/no-runloop -- only a classic component can write back to `checked=this.name` */
import Component from '@ember/component';
import { array } from '@ember/helper';
import { get, set } from '@ember/object';
import { schedule } from '@ember/runloop';
import { modifier } from 'ember-modifier';
import CheckInput from '../../../core/components/check-input';
import { stringsOf } from '../../../core/ember/app-context';
import follow from '../../../core/ember/follow';
import type { Scalar } from '../../../lib/filters/types';
import type { CheckboxSet } from '../checkbox-set';
import { formatValue, VALUE_STRINGS } from '../format';
import { joinParents, type Leaf } from './checkbox-tree';
import Labelled from './labelled';

export interface LayerCheckboxSignature {
  Element: HTMLInputElement;
  Args: {
    /** Given by the multi-select that yields this. */
    boxes?: CheckboxSet;
    value?: Scalar;
    /** Bound both ways, unless there is an `@onChange`. Undefined counts as checked. */
    checked?: boolean;
    /** Called with the new state, whether a click, a link or Back caused it. */
    onChange?: (isChecked: boolean) => void;
    /** The checkbox's label, unless it has a block. */
    label?: string;
  };
  Blocks: { default: [] };
}

/** One value of a multi-select. */
export default class LayerCheckbox
  extends Component<LayerCheckboxSignature>
  implements Leaf
{
  override tagName = '';

  declare boxes?: CheckboxSet;
  declare value?: Scalar;
  declare checked?: boolean;
  declare onChange?: (isChecked: boolean) => void;

  get isChecked(): boolean {
    return this.boxes?.has(this.ownValue) ?? this.isBoundChecked;
  }

  // `get` follows a classic component's arguments, which are not tracked.
  /* eslint-disable ember/no-get */
  private get ownValue(): Scalar {
    return get(this as LayerCheckbox, 'value') ?? null;
  }

  private get isBoundChecked(): boolean {
    return Boolean(get(this as LayerCheckbox, 'checked') ?? true);
  }
  /* eslint-enable ember/no-get */

  private get valueText(): string {
    return String(this.ownValue);
  }

  private get fallbackName(): string {
    return formatValue(this.ownValue, stringsOf(this, VALUE_STRINGS));
  }

  readonly check = (isChecked: boolean): void => {
    if (this.boxes) this.boxes.set(this.ownValue, isChecked);
    else this.tellApp(isChecked);
  };

  private readonly followArgs = (): void => {
    this.boxes?.offer(this.ownValue, this.isBoundChecked);
  };

  private readonly reflect = modifier(
    (_input: Element, [isChecked]: [boolean]) => {
      schedule('afterRender', () => {
        if (isChecked !== this.isChecked) return;
        if (this.isDestroying || isChecked === this.isBoundChecked) return;
        this.boxes?.reflect(this.ownValue, isChecked);
        this.tellApp(isChecked);
      });
    },
  );

  private tellApp(isChecked: boolean): void {
    if (this.onChange) this.onChange(isChecked);
    else set(this as LayerCheckbox, 'checked', isChecked);
  }

  <template>
    {{follow this this.followArgs}}
    <Labelled @isLabelled={{if (has-block) true @label}}>
      <:input>
        <CheckInput
          @states={{array this.isChecked}}
          @onChange={{this.check}}
          @fallbackName={{this.fallbackName}}
          value={{this.valueText}}
          ...attributes
          {{this.reflect this.isChecked}}
          {{joinParents this}}
        />
      </:input>
      <:label>{{#if (has-block)}}{{yield}}{{else}}{{@label}}{{/if}}</:label>
    </Labelled>
  </template>
}
