import Component from '@glimmer/component';
import follow from '../../../core/ember/follow';
import { lazyServerComponent } from '../../../core/ember/lazy-component';
import type { RangeOptions } from '../../../lib/filters/types';
import { FilterControl, type FilterControlArgs } from './filter-control';
import type TimelineBody from './timeline-body';

export interface TimelineSignature {
  Element: HTMLFieldSetElement;
  Args: FilterControlArgs &
    RangeOptions & {
      /** Use `range` for plain numbers that could be mistaken for years or timestamps. */
      type?: 'timeline' | 'range';
      /** `false` leaves the histogram out. If `@min` and `@max` are given too, no data is read. */
      histogram?: boolean;
      /** Milliseconds that each frame stays while playing. Defaults to 500. */
      interval?: number;
    };
}

const load = (): Promise<{ default: typeof TimelineBody }> =>
  import('./timeline-body');

/** Narrows a group to a range of dates or numbers. */
export default class Timeline extends Component<TimelineSignature> {
  private readonly control = new FilterControl(this);
  private readonly body = lazyServerComponent(this, this.control.session, load);

  private readonly followArgs = (): void => {
    const {
      type = 'timeline',
      min,
      max,
      step,
      dateFormat,
      dateOrder,
    } = this.args;
    this.control.update('Timeline', {
      type,
      min,
      max,
      step,
      dateFormat,
      dateOrder,
    });
  };

  <template>
    {{~follow this this.followArgs this.control.group}}

    <fieldset class="jane-filter jane-timeline" ...attributes>
      <legend>{{this.control.title}}</legend>
      {{#let this.body.value as |Body|}}
        {{#if Body}}
          <Body
            @control={{this.control}}
            @histogram={{@histogram}}
            @interval={{@interval}}
          />
        {{/if}}
      {{/let}}
    </fieldset>
  </template>
}
