import Component from '@glimmer/component';
import { cached } from '@glimmer/tracking';
import type { ValueCount } from '../../../lib/filters/types';
import { distinct, keyOf } from '../../../lib/filters/values';
import { Checklist } from '../checklist';
import type { FilterControl } from './filter-control';
import ValueList from './value-list';
import ValuesStatus from './values-status';

interface MultiSelectBodySignature {
  Args: { control: FilterControl };
}

/** The values of a multi-select that has no block. */
export default class MultiSelectBody extends Component<MultiSelectBodySignature> {
  private readonly control = this.args.control;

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
    // A server that filters its tiles may have returned no values, and the All
    // button must still be shown to undo that.
    return filter && (values.length > 0 || filter.value !== null)
      ? new Checklist(filter, values)
      : undefined;
  }

  private readonly setAll = (isChecked: boolean): void => {
    this.control.filter?.set(isChecked ? null : []);
  };

  <template>
    <ValuesStatus
      @binding={{@control}}
      @isEmpty={{if this.checklist false true}}
    />
    {{#if this.checklist}}
      <ValueList
        @name={{@control.title}}
        @options={{this.options}}
        @checklist={{this.checklist}}
        @onAll={{this.setAll}}
        @strings={{@control.session.strings}}
      />
    {{/if}}
  </template>
}
