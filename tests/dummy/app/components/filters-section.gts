import type { TOC } from '@ember/component/template-only';
import { on } from '@ember/modifier';
import type { GroupState } from 'ember-jane-maps';

interface FiltersSectionSignature {
  Args: { group: GroupState };
  Blocks: { default: [] };
}

/** A group's switch and status, over its filter controls. */
const FiltersSection: TOC<FiltersSectionSignature> = <template>
  <section class="filters-section" aria-label={{@group.title}}>
    <header>
      <h2>
        <label class="jane-check">
          <input
            type="checkbox"
            checked={{@group.visible}}
            {{on "change" @group.toggleVisibility}}
          />
          {{@group.title}}
        </label>
      </h2>
      <span class="jane-note" role="status">
        {{if @group.isPending "Updating…"}}
      </span>
    </header>
    {{#if @group.visible}}
      <p class="jane-note">{{@group.description}}</p>
      {{#if @group.error}}
        <p class="jane-error" role="alert">
          {{@group.error.message}}
          <button type="button" class="jane-button" {{on "click" @group.retry}}>
            Try again
          </button>
        </p>
      {{/if}}
      {{yield}}
    {{/if}}
  </section>
</template>;

export default FiltersSection;
