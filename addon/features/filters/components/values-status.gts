import type { TOC } from '@ember/component/template-only';
import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import type { FilterBinding } from '../filter-binding';

interface ValuesStatusSignature {
  Args: { binding: FilterBinding; isEmpty: boolean };
}

function retry({ column }: FilterBinding, { target }: Event): void {
  // The button is about to go, and would take the focus with it.
  const box = (target as Element).closest('fieldset');
  box?.setAttribute('tabindex', '-1');
  box?.focus();
  column.retry();
}

/** Says why a filter control has nothing to offer. */
const ValuesStatus: TOC<ValuesStatusSignature> = <template>
  {{#let @binding.session.strings as |strings|}}
    {{#if @binding.error}}
      <p class="jane-error" role="alert">
        {{@binding.error.message}}
        {{#if @binding.column.error}}
          <button
            type="button"
            class="jane-button"
            {{on "click" (fn retry @binding)}}
          >
            {{strings.retry}}
          </button>
        {{/if}}
      </p>
    {{else if @isEmpty}}
      <p class="jane-note" role="status">
        {{if @binding.column.isPending strings.loadingValues strings.noValues}}
      </p>
    {{/if}}
  {{/let}}
</template>;

export default ValuesStatus;
