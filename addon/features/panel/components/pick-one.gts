import type { TOC } from '@ember/component/template-only';
import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import uniqueId from '../../../core/ember/unique-id';

interface PickOneSignature {
  Element: HTMLDivElement;
  Args: {
    label: string;
    options: readonly { id: string; title?: string }[];
    chosen: string | undefined;
    onPick: (id: string) => void;
  };
}

const isSame = (a: unknown, b: unknown): boolean => a === b;

const PickOne: TOC<PickOneSignature> = <template>
  <div
    class="jane-pick-one"
    role="radiogroup"
    aria-label={{@label}}
    ...attributes
  >
    {{#let (uniqueId) as |name|}}
      {{#each @options key="id" as |option|}}
        <label class="jane-check">
          <input
            type="radio"
            name={{name}}
            value={{option.id}}
            checked={{isSame option.id @chosen}}
            {{on "change" (fn @onPick option.id)}}
          />
          <span>{{if option.title option.title option.id}}</span>
        </label>
      {{/each}}
    {{/let}}
  </div>
</template>;

export default PickOne;
