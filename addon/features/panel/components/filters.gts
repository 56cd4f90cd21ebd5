import type { TOC } from '@ember/component/template-only';
import type { FilterModel } from '../../../core/state/filter-model';
import { MultiSelect, Timeline } from '../../filters/index';
import type { GroupPartSignature } from './part';

const rangeTypeOf = ({
  type,
}: FilterModel): 'timeline' | 'range' | undefined =>
  type === 'multi-select' ? undefined : type;

/**
 * Renders a control for each filter in the config. A filter that a template or
 * a legend declared has its control there.
 */
const Filters: TOC<Pick<GroupPartSignature, 'Args'>> = <template>
  {{#each @group.filters as |filter|}}
    {{#if filter.isInConfig}}
      {{#if (rangeTypeOf filter)}}
        <Timeline
          @map={{@map}}
          @group={{@group}}
          @type={{rangeTypeOf filter}}
          @column={{filter.column}}
          @layers={{filter.definition.layers}}
          @sourceLayer={{filter.definition.sourceLayer}}
        />
      {{else}}
        <MultiSelect
          @map={{@map}}
          @group={{@group}}
          @column={{filter.column}}
          @layers={{filter.definition.layers}}
          @sourceLayer={{filter.definition.sourceLayer}}
        />
      {{/if}}
    {{/if}}
  {{/each}}
</template>;

export default Filters;
