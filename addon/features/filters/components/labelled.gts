import type { TOC } from '@ember/component/template-only';

interface LabelledSignature {
  Args: { isLabelled: unknown };
  Blocks: { input: []; label: [] };
}

/** Wraps an input in a label, or leaves it bare for the app to label. */
const Labelled: TOC<LabelledSignature> = <template>
  {{#if @isLabelled}}
    <label class="jane-check">{{yield to="input"}}<span>{{yield
          to="label"
        }}</span></label>
  {{else}}
    {{yield to="input"}}
  {{/if}}
</template>;

export default Labelled;
