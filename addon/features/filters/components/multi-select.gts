import { hash } from '@ember/helper';
import Component from '@glimmer/component';
import type { WithBoundArgs } from '@glint/template';
import follow from '../../../core/ember/follow';
import { lazyServerComponent } from '../../../core/ember/lazy-component';
import type { MultiSelectOptions } from '../../../lib/filters/types';
import { CheckboxSet } from '../checkbox-set';
import { FilterControl, type FilterControlArgs } from './filter-control';
import LayerCheckbox from './layer-checkbox';
import type MultiSelectBody from './multi-select-body';

type BoundCheckbox = WithBoundArgs<typeof LayerCheckbox, 'boxes'>;

export interface MultiSelectSignature {
  Element: HTMLFieldSetElement;
  Args: FilterControlArgs & MultiSelectOptions;
  /** Without a block, the control lists the column's values. */
  Blocks: { default: [{ Checkbox: BoundCheckbox; checkbox: BoundCheckbox }] };
}

const load = (): Promise<{ default: typeof MultiSelectBody }> =>
  import('./multi-select-body');

/** Narrows a group to some values of a column. */
export default class MultiSelect extends Component<MultiSelectSignature> {
  private readonly control: FilterControl = new FilterControl(this);
  private readonly boxes: CheckboxSet = new CheckboxSet(this.control, () =>
    this.followArgs(),
  );

  private get body(): typeof MultiSelectBody | undefined {
    return lazyServerComponent(this, this.control.session, load).value;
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

  <template>
    {{~follow this this.followArgs this.control.group}}

    {{#if (has-block)}}
      {{#if this.control.error}}<p
          class="jane-error"
          role="alert"
        >{{this.control.error.message}}</p>{{/if}}
      {{#let (component LayerCheckbox boxes=this.boxes) as |Checkbox|}}
        {{yield (hash Checkbox=Checkbox checkbox=Checkbox)}}
      {{/let}}
    {{else}}
      <fieldset class="jane-filter jane-multi-select" ...attributes>
        <legend>{{this.control.title}}</legend>
        {{#let this.body as |Body|}}
          {{#if Body}}<Body @control={{this.control}} />{{/if}}
        {{/let}}
      </fieldset>
    {{/if}}
  </template>
}
