import type { TOC } from '@ember/component/template-only';
import type { MapSession } from '../../../core/session/map-session';
import { POINTER_STRINGS } from '../strings';

interface InspectorSignature {
  Args: { session: MapSession };
}

const json = (value: unknown): string => JSON.stringify(value);

/** In debug mode, lists the layers under the last click. */
const Inspector: TOC<InspectorSignature> = <template>
  {{~#let
    @session.pointer.inspected.value (containerOf @session)
    as |features container|
  ~}}
    {{~#if container~}}
      {{~#if features~}}
        {{~#in-element container insertBefore=null~}}
          {{! Focusable, so that the keyboard can scroll it. }}
          <section
            class="jane-card jane-inspector"
            tabindex="0"
            aria-label={{labelOf @session}}
          >
            <ol>
              {{#each features as |feature|}}
                <li>
                  <strong>{{feature.layer.id}}</strong>
                  {{feature.layer.type}}
                  ·
                  {{feature.source}}
                  {{feature.sourceLayer}}
                  <code>{{json feature.properties}}</code>
                </li>
              {{/each}}
            </ol>
          </section>
        {{~/in-element~}}
      {{~/if~}}
    {{~/if~}}
  {{~/let~}}
</template>;

function labelOf(session: MapSession): string {
  return session.words(POINTER_STRINGS).inspector;
}

function containerOf({ instance }: MapSession): HTMLElement | undefined {
  return instance?.getContainer();
}

export default Inspector;
