import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import type { Bar } from '../../../lib/filters/histogram';
import type { End } from '../timeline-range';

const PAGES = 10;
/**
 * A bar that is not empty is at least this tall, so that a rare value stays
 * visible beside a common one.
 */
const LEAST_BAR = 0.08;
/** A finger that has moved less than this sideways may be about to scroll. */
const TOUCH_SLOP_PX = 6;

export interface Handle {
  end: End;
  step: number;
  label: string;
  text: string;
}

interface RangeSliderSignature {
  Args: {
    last: number;
    handles: [from: Handle, to: Handle];
    bars: Bar[];
    onMove: (end: End, step: number) => void;
  };
}

/** Two handles on a track of whole steps, under a histogram. Drawn in SVG, so it needs no inline style. */
export default class RangeSlider extends Component<RangeSliderSignature> {
  /**
   * The handle that is being dragged. It is `either` while the handles are
   * stacked and the drag has no direction yet.
   */
  private dragged: End | 'either' | undefined;
  /** How far off its centre a handle was grabbed, in steps. */
  private grip = 0;
  /** Where a finger came down. It is kept until the touch turns out to be a drag or a tap. */
  private touchedAt: number | undefined;

  private get from(): number {
    return this.args.handles[0].step;
  }

  private get to(): number {
    return this.args.handles[1].step;
  }

  private readonly percent = (step: number): string =>
    `${(100 * step) / (this.args.last || 1)}%`;

  private get bars(): Record<
    'x' | 'y' | 'width' | 'height' | 'class',
    string
  >[] {
    const share = 100 / (this.args.last + 1);
    const bars = this.args.bars.map((bar) => ({
      ...bar,
      height: bar.height && Math.max(bar.height, LEAST_BAR),
    }));
    return bars.map(({ firstStep, lastStep, height }) => ({
      x: `${firstStep * share}%`,
      y: `${100 - 100 * height}%`,
      width: `${(lastStep - firstStep + 1) * share}%`,
      height: `${100 * height}%`,
      class: lastStep >= this.from && firstStep <= this.to ? 'is-selected' : '',
    }));
  }

  private readonly lowest = (end: End): number =>
    end === 'to' ? this.from : 0;

  private readonly highest = (end: End): number =>
    end === 'from' ? this.to : this.args.last;

  private readonly onKey = ({ end }: Handle, event: KeyboardEvent): void => {
    const step = this[end];
    const page = Math.ceil(this.args.last / PAGES);
    const targets: Record<string, number | undefined> = {
      ArrowLeft: step - 1,
      ArrowDown: step - 1,
      ArrowRight: step + 1,
      ArrowUp: step + 1,
      PageDown: step - page,
      PageUp: step + page,
      Home: 0,
      End: this.args.last,
    };
    const target = targets[event.key];
    if (target === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    this.args.onMove(end, target);
  };

  private readonly onPress = (event: PointerEvent): void => {
    if (event.button !== 0) return;
    const track = event.currentTarget as SVGElement;
    const position = this.positionOf(event);
    const middle = (this.from + this.to) / 2;
    this.dragged = position < middle ? 'from' : 'to';
    const isOnHandle = (event.target as Element).matches('[data-end]');
    this.grip = isOnHandle ? position - this[this.dragged] : 0;
    this.touchedAt = event.pointerType === 'touch' ? event.clientX : undefined;
    if (this.from === this.to) this.dragged = 'either';

    // This keeps the focus on the handle that `onDrag` focuses, and stops text
    // from being selected.
    event.preventDefault();
    if (event.isTrusted) track.setPointerCapture(event.pointerId);
    this.onDrag(event);
  };

  private readonly onDrag = (event: PointerEvent): void => {
    const travel = Math.abs(event.clientX - (this.touchedAt ?? Infinity));
    if (travel < TOUCH_SLOP_PX) return;
    this.touchedAt = undefined;

    const step = Math.round(this.positionOf(event) - this.grip);
    if (this.dragged === 'either' && step !== this.from) {
      this.dragged = step < this.from ? 'from' : 'to';
    }
    if (!this.dragged || this.dragged === 'either') return;

    const track = event.currentTarget as SVGElement;
    track
      .querySelector<SVGElement>(`[data-end="${this.dragged}"]`)
      ?.focus({ preventScroll: true });
    this.args.onMove(this.dragged, step);
  };

  private readonly onRelease = (event: PointerEvent): void => {
    const isTap = event.type === 'pointerup' && this.touchedAt !== undefined;
    this.touchedAt = undefined;
    if (isTap) this.onDrag(event);
    this.dragged = undefined;
  };

  private positionOf({ currentTarget, clientX }: PointerEvent): number {
    const { left, width } = (currentTarget as Element).getBoundingClientRect();
    return ((clientX - left) / width) * this.args.last;
  }

  <template>
    {{#if @bars.length}}
      <svg class="jane-histogram" aria-hidden="true">
        {{#each this.bars key="@index" as |bar|}}
          <rect
            x={{bar.x}}
            y={{bar.y}}
            width={{bar.width}}
            height={{bar.height}}
            class={{bar.class}}
          />
        {{/each}}
      </svg>
    {{/if}}

    {{! The handles take the keyboard; the whole track takes the pointer. }}
    {{! template-lint-disable no-invalid-interactive no-pointer-down-event-binding }}
    <svg
      class="jane-slider"
      role="group"
      {{on "pointerdown" this.onPress}}
      {{on "pointermove" this.onDrag}}
      {{on "pointerup" this.onRelease}}
      {{on "pointercancel" this.onRelease}}
    >
      <line x1="0" x2="100%" y1="50%" y2="50%" />
      <line
        class="is-selected"
        x1={{this.percent this.from}}
        x2={{this.percent this.to}}
        y1="50%"
        y2="50%"
      />
      {{#each @handles key="end" as |handle|}}
        <circle
          role="slider"
          tabindex="0"
          data-end={{handle.end}}
          cx={{this.percent handle.step}}
          cy="50%"
          r="9"
          aria-label={{handle.label}}
          aria-valuemin={{this.lowest handle.end}}
          aria-valuemax={{this.highest handle.end}}
          aria-valuenow={{handle.step}}
          aria-valuetext={{handle.text}}
          {{on "keydown" (fn this.onKey handle)}}
        />
      {{/each}}
    </svg>
  </template>
}
