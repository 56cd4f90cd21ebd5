import type { TOC } from '@ember/component/template-only';
import { swatchSize } from '../swatch-size';
import type { Mark } from '../types';
import type { MapSession } from '../../../core/session/map-session';
import LegendMark from './mark';

interface SwatchSignature {
  Args: { marks: Mark[]; width: number; session: MapSession };
}

function boxOf(marks: Mark[], width: number): { height: number; view: string } {
  const { height } = swatchSize(marks);
  return { height, view: `${-width / 2} ${-height / 2} ${width} ${height}` };
}

const Swatch: TOC<SwatchSignature> = <template>
  {{#let (boxOf @marks @width) as |box|}}
    <svg
      class="jane-legend__swatch"
      width={{@width}}
      height={{box.height}}
      viewBox={{box.view}}
      aria-hidden="true"
    >
      {{#each @marks key="@index" as |mark|}}
        <LegendMark @mark={{mark}} @width={{@width}} @session={{@session}} />
      {{/each}}
    </svg>
  {{/let}}
</template>;

export default Swatch;
