import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { modifier } from 'ember-modifier';
import type { MapStrings } from '../../../core/session/strings';
import { nameOf, sizeOf } from '../describe';
import type { DrawingModel } from '../drawing-model';
import type { DrawStrings } from '../strings';
import type { Units } from '../units';

interface ShapeListSignature {
  Args: {
    model: DrawingModel;
    units: Units;
    strings: DrawStrings & MapStrings;
  };
}

interface Row {
  name: string;
  size: string;
  isSelected: boolean;
  isDraft: boolean;
}

/** Scrolls a row into view within the list alone, whereas `scrollIntoView` would move the page too. */
const reveal = modifier((item: HTMLElement, [row]: [Row]) => {
  if (!row.isSelected && !row.isDraft) return;
  const list = item.parentElement!;
  const least = item.offsetTop + item.offsetHeight - list.clientHeight;
  list.scrollTop = Math.min(item.offsetTop, Math.max(least, list.scrollTop));
});

/**
 * Lists every shape with its measures, which update as it is drawn. Clicking a
 * row selects its shape.
 */
export default class ShapeList extends Component<ShapeListSignature> {
  private get rows(): Row[] {
    const { model, units, strings } = this.args;
    const shapes = [...model.shapes];
    const { shape: live } = model.sketch.value;
    if (live) shapes[model.selected ?? shapes.length] = live;
    return shapes.map((shape, index) => ({
      name: nameOf(shape.kind, strings),
      size: sizeOf(shape, units, strings),
      isSelected: index === model.selected,
      isDraft: index >= model.shapes.length,
    }));
  }

  private readonly choose = (index: number): void => {
    const { model } = this.args;
    const wasSelected = model.selected === index;
    model.use('edit');
    if (!wasSelected) model.select(index);
  };

  <template>
    {{#if this.rows}}
      <ol class="jane-draw__shapes" aria-label={{@strings.drawShapes}}>
        {{#each this.rows key="@index" as |row index|}}
          <li {{reveal row}}>
            <button
              type="button"
              aria-pressed={{if row.isSelected "true" "false"}}
              disabled={{row.isDraft}}
              {{on "click" (fn this.choose index)}}
            ><strong>{{row.name}}</strong> {{row.size}}</button>
          </li>
        {{/each}}
      </ol>
    {{/if}}
  </template>
}
