import { hash } from '@ember/helper';
import Component from '@glimmer/component';
import { cached } from '@glimmer/tracking';
import type { WithBoundArgs } from '@glint/template';
import { FilterControl, type FilterControlArgs } from '../ember/filter-control';
import follow, { readArgs } from '../ember/follow';
import type { MultiSelectOptions, ValueCount } from '../filters/types';
import { distinct, keyOf } from '../filters/values';
import { CheckboxSet } from '../session/checkbox-set';
import { Checklist } from '../session/checklist';
import LayerCheckbox from './layer-checkbox';
import ValueList from './value-list';
import ValuesStatus from './values-status';

type BoundCheckbox = WithBoundArgs<typeof LayerCheckbox, 'boxes'>;

export interface MultiSelectSignature {
  Element: HTMLFieldSetElement;
  Args: FilterControlArgs & MultiSelectOptions;
  /** Without a block it lists the column's values. */
  Blocks: { default: [{ Checkbox: BoundCheckbox; checkbox: BoundCheckbox }] };
}

/** Narrows a group to some values of a column. */
export default class MultiSelect extends Component<MultiSelectSignature> {
  private readonly control: FilterControl = new FilterControl(this);
  private readonly boxes: CheckboxSet = new CheckboxSet(this.control, () =>
    this.followArgs(),
  );

  @cached private get options(): readonly ValueCount[] {
    const found = this.control.column.values;
    const given = this.control.filter?.definition.values;
    if (!given) return found;
    const counts = new Map(
      found.map(({ value, count }) => [keyOf(value), count]),
    );
    return distinct(given).map((value) => ({
      value,
      count: counts.get(keyOf(value)),
    }));
  }

  @cached private get checklist(): Checklist | undefined {
    const { filter } = this.control;
    const values = this.options.map(({ value }) => value);
    // A server that filters its tiles may have left no values, and All must still be there.
    return filter && (values.length > 0 || filter.value !== null)
      ? new Checklist(filter, values)
      : undefined;
  }

  private readonly followArgs = (): void => {
    const { values, whenEmpty } = this.args;
    this.control.update('MultiSelect', {
      type: 'multi-select',
      values: values && [...values],
      whenEmpty,
      default: this.args.default ?? this.boxes.defaultValue,
    });
  };

  private readonly setAll = (isChecked: boolean): void => {
    this.control.filter?.set(isChecked ? null : []);
  };

  <template>
    {{~readArgs this~}}

    {{follow this.followArgs this.control.group}}

    {{#if (has-block)}}
      <ValuesStatus @binding={{this.control}} @isEmpty={{false}} />
      {{#let (component LayerCheckbox boxes=this.boxes) as |Checkbox|}}
        {{yield (hash Checkbox=Checkbox checkbox=Checkbox)}}
      {{/let}}
    {{else}}
      {{follow this.control.readValues this.control.valueTriggers}}
      <fieldset class="jane-filter jane-multi-select" ...attributes>
        {{#let
          (if this.control.filter this.control.filter.title @column)
          as |name|
        }}
          <legend>{{name}}</legend>
          <ValuesStatus
            @binding={{this.control}}
            @isEmpty={{if this.checklist false true}}
          />
          {{#if this.checklist}}
            <ValueList
              @name={{name}}
              @options={{this.options}}
              @checklist={{this.checklist}}
              @onAll={{this.setAll}}
              @strings={{this.control.session.strings}}
            />
          {{/if}}
        {{/let}}
      </fieldset>
    {{/if}}
  </template>
}
