import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { indexAfter } from '../../../lib/support/list-keys';
import { nameOf } from '../describe';
import type { DrawingModel, Tool } from '../drawing-model';
import { download, toGeoJson } from '../geojson';
import type { Kind } from '../shape';
import type { DrawStrings } from '../strings';

const ICONS = {
  point: 'M10 17c-3-4-5-6-5-9a5 5 0 0 1 10 0c0 3-2 5-5 9zM10 8v.1',
  line: 'M3 16l4-9 6 6 4-9',
  polygon: 'M10 3l7 5-2 9H6L3 9z',
  rectangle: 'M3 5h14v10H3z',
  circle: 'M3 10a7 7 0 1 0 14 0a7 7 0 1 0-14 0',
  edit: 'M5 3l11 7-5 1.5-2.5 5z',
  delete: 'M4 6h12M8 6V3h4v3M6 6l1 11h6l1-11',
  clear: 'M5 5l10 10M15 5L5 15',
  undo: 'M7 4L3 8l4 4M3 8h9a4 4 0 0 1 0 8H9',
  redo: 'M13 4l4 4-4 4M17 8H8a4 4 0 0 0 0 8h3',
  export: 'M10 3v10M6 9l4 4 4-4M4 17h12',
};

interface Button {
  name: keyof typeof ICONS;
  label: string;
  pressed?: string;
  isDisabled?: boolean;
  press: () => void;
}

interface ToolbarSignature {
  Args: { model: DrawingModel; kinds: readonly Kind[]; strings: DrawStrings };
}

/** The toolbar is one tab stop, and the arrow keys move between its buttons. */
export default class Toolbar extends Component<ToolbarSignature> {
  @tracked private focused = 0;

  private get buttons(): Button[] {
    const { model, kinds, strings } = this.args;
    const isEmpty = model.shapes.length === 0;
    const tool = (name: Tool, label: string): Button => ({
      name,
      label,
      pressed: String(model.tool === name),
      press: () => model.use(model.tool === name ? undefined : name),
    });
    const action = (
      name: Button['name'],
      label: string,
      isDisabled: boolean,
      act: () => void,
    ): Button => ({
      name,
      label,
      isDisabled,
      press: () => void (isDisabled || act()),
    });

    return [
      ...kinds.map((kind) => tool(kind, nameOf(kind, strings))),
      tool('edit', strings.drawEdit),
      action(
        'delete',
        strings.drawDelete,
        model.selected === undefined,
        model.deleteSelected,
      ),
      action('clear', strings.drawClear, isEmpty, model.clear),
      action('undo', strings.drawUndo, !model.canUndo, model.undo),
      action('redo', strings.drawRedo, !model.canRedo, model.redo),
      action('export', strings.drawExport, isEmpty, () =>
        download(toGeoJson(model.shapes)),
      ),
    ];
  }

  private readonly icon = ({ name }: Button): string => ICONS[name];

  private readonly isTabStop = (index: number): boolean =>
    index === Math.min(this.focused, this.buttons.length - 1);

  private readonly press = (button: Button, index: number): void => {
    this.focused = index;
    button.press();
  };

  private readonly step = (index: number, event: KeyboardEvent): void => {
    const { children } = (event.currentTarget as Element).parentElement!;
    const next = indexAfter(event.key, index, children.length, {
      wraps: true,
      arrows: ['ArrowLeft', 'ArrowRight'],
    });
    if (next === undefined) return;
    event.preventDefault();
    this.focused = next;
    (children[this.focused] as HTMLElement).focus();
  };

  <template>
    <div
      class="jane-draw__tools"
      role="toolbar"
      aria-label={{@strings.drawTools}}
    >
      {{#each this.buttons key="name" as |each index|}}
        {{! This uses `aria-disabled`, as `disabled` would drop the focus after the last undo. }}
        <button
          type="button"
          class="jane-button"
          name={{each.name}}
          title={{each.label}}
          aria-label={{each.label}}
          aria-pressed={{each.pressed}}
          aria-disabled={{if each.isDisabled "true"}}
          tabindex={{if (this.isTabStop index) "0" "-1"}}
          {{on "click" (fn this.press each index)}}
          {{on "keydown" (fn this.step index)}}
        >
          <svg viewBox="0 0 20 20" aria-hidden="true"><path
              d={{this.icon each}}
            /></svg>
        </button>
      {{/each}}
    </div>
  </template>
}
