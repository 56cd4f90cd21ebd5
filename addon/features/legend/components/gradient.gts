import { guidFor } from '@ember/object/internals';
import Component from '@glimmer/component';
import type { LegendEntry } from '../types';

interface GradientSignature {
  Args: { entry: LegendEntry };
}

const percent = (offset: number): string => `${offset * 100}%`;

const anchor = (offset: number): string =>
  offset === 0 ? 'start' : offset === 1 ? 'end' : 'middle';

export default class Gradient extends Component<GradientSignature> {
  private readonly id: string = guidFor(this);

  <template>
    <svg
      class="jane-legend__gradient"
      height="32"
      role="img"
      aria-label={{@entry.label}}
    >
      {{#each @entry.swatch key="@index" as |mark|}}
        <linearGradient id={{this.id}}>
          {{#each mark.gradient key="@index" as |point|}}
            <stop offset={{point.offset}} stop-color={{point.color}} />
          {{/each}}
        </linearGradient>
        <rect
          width="100%"
          height="14"
          fill="url(#{{this.id}})"
          opacity={{mark.opacity}}
        />
      {{/each}}
      {{#each @entry.ticks key="@index" as |tick|}}
        <text
          x={{percent tick.offset}}
          y="28"
          text-anchor={{anchor tick.offset}}
        >{{tick.label}}</text>
      {{/each}}
    </svg>
  </template>
}
