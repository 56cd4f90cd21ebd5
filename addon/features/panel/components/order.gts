import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { cached, tracked } from '@glimmer/tracking';
import { modifier } from 'ember-modifier';
import uniqueId from '../../../core/ember/unique-id';
import { fill } from '../../../core/session/strings';
import type { GroupModel } from '../../../core/state/group-model';
import { indexAfter } from '../../../lib/support/list-keys';
import { dragRow } from '../row-drag';
import IconButton from './icon-button';
import Part, { named, type PartSignature } from './part';

/** Gives the focus back to a row's control, which loses it when the row's node moves. */
const refocus = modifier((_list, [move]: [Move | undefined]) =>
  move?.control.focus(),
);

interface Move {
  announcement: string;
  control: HTMLElement;
}

/** The shown groups, topmost first, to reorder by drag, keys or buttons. */
export default class LayerPanelOrder extends Part<PartSignature> {
  @tracked private lastMove: Move | undefined;
  private cancelDrag: (() => void) | undefined;

  @cached private get groups(): GroupModel[] {
    return this.session.state.groups.filter(({ visible }) => visible).reverse();
  }

  private readonly isLast = (index: number): boolean =>
    index === this.groups.length - 1;

  private moveTo(
    group: GroupModel,
    wanted: number,
    control: HTMLElement,
  ): void {
    const { state } = this.session;
    const count = this.groups.length;
    const index = Math.min(Math.max(wanted, 0), count - 1);
    const displaced = this.groups[index];
    if (!displaced || displaced === group) return;

    state.moveGroup(group.id, state.groups.indexOf(displaced));
    const values = { name: group.title, position: index + 1, count };
    this.lastMove = {
      announcement: fill(this.words.panelMoved, values),
      control,
    };
  }

  private readonly step = (group: GroupModel, by: number, event: Event): void =>
    this.moveTo(
      group,
      this.groups.indexOf(group) + by,
      event.currentTarget as HTMLElement,
    );

  private readonly press = (group: GroupModel, event: KeyboardEvent): void => {
    const { groups } = this;
    const next = indexAfter(event.key, groups.indexOf(group), groups.length);
    if (next === undefined) return;
    event.preventDefault();
    this.cancelDrag?.();
    this.moveTo(group, next, event.currentTarget as HTMLElement);
  };

  private readonly grab = (group: GroupModel, event: PointerEvent): void => {
    if (event.button !== 0) return;
    const handle = event.currentTarget as HTMLElement;
    this.cancelDrag?.();
    this.cancelDrag = dragRow(event, handle.closest('li')!, (index) =>
      this.moveTo(group, index, handle),
    );
  };

  override willDestroy(): void {
    super.willDestroy();
    this.cancelDrag?.();
  }

  <template>
    <div class="jane-panel-order" ...attributes>
      {{#let (uniqueId) as |hintId|}}
        <p id={{hintId}} class="jane-note">{{if
            this.groups
            this.words.panelOrderHint
            this.words.panelNothingShown
          }}</p>
        <ol {{refocus this.lastMove}}>
          {{#each this.groups as |group index|}}
            <li data-group={{group.id}}>
              {{! template-lint-disable no-pointer-down-event-binding }}
              <IconButton
                class="jane-panel-order__handle"
                @icon="grip"
                @label={{named this.words.panelMove group.title}}
                aria-describedby={{hintId}}
                {{on "pointerdown" (fn this.grab group)}}
                {{on "keydown" (fn this.press group)}}
              />
              <span>{{group.title}}</span>
              <IconButton
                @icon="up"
                @label={{named this.words.panelMoveUp group.title}}
                aria-disabled={{unless index "true"}}
                {{on "click" (fn this.step group -1)}}
              />
              <IconButton
                @icon="down"
                @label={{named this.words.panelMoveDown group.title}}
                aria-disabled={{if (this.isLast index) "true"}}
                {{on "click" (fn this.step group 1)}}
              />
            </li>
          {{/each}}
        </ol>
      {{/let}}
      <p class="jane-unseen" role="status">{{this.lastMove.announcement}}</p>
    </div>
  </template>
}
