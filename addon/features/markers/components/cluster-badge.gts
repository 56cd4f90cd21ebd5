import Component from '@glimmer/component';
import type { Share } from '../clustered';

interface ClusterBadgeSignature {
  Args: { count: number; shares: readonly Share[]; locale: string | undefined };
}

/** A count in a ring of its categories. */
export default class ClusterBadge extends Component<ClusterBadgeSignature> {
  private get size(): number {
    return Math.round(28 + 6 * Math.log10(this.args.count));
  }

  private get text(): string {
    return this.args.count.toLocaleString(this.args.locale, {
      notation: 'compact',
    });
  }

  private get arcs(): { color: string; dash: string; offset: number }[] {
    let start = 0;
    return this.args.shares.map(({ color, count }) => {
      const offset = -start;
      start += count;
      // Each arc is a little too long, so that no hairline shows between arcs.
      return { color, offset, dash: `${count * 1.02} ${this.args.count}` };
    });
  }

  <template>
    <svg
      class="jane-cluster"
      width={{this.size}}
      height={{this.size}}
      aria-hidden="true"
    >
      <circle class="jane-cluster__face" cx="50%" cy="50%" r="48%" />
      {{#each this.arcs key="@index" as |arc|}}
        <circle
          cx="50%"
          cy="50%"
          r="42%"
          fill="none"
          stroke-width="14%"
          pathLength={{@count}}
          stroke={{arc.color}}
          stroke-dasharray={{arc.dash}}
          stroke-dashoffset={{arc.offset}}
        />
      {{/each}}
      <text x="50%" y="50%">{{this.text}}</text>
    </svg>
  </template>
}
