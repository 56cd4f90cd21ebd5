import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { guidFor } from '@ember/object/internals';
import Component from '@glimmer/component';
import { cached, tracked } from '@glimmer/tracking';
import { modifier } from 'ember-modifier';
import type { MapStrings } from '../../../core/session/strings';
import { ListKeys } from '../../../lib/support/list-keys';
import type { DrillController } from '../drill-controller';
import { optionsOf, type RegionOption } from '../options';
import type { DrillStrings } from '../strings';
import type { Region } from '../types';
import type { View } from '../view';

interface RegionListSignature {
  Element: HTMLDivElement;
  Args: {
    drill: DrillController;
    view: View;
    words: DrillStrings & MapStrings;
  };
}

/** The regions on show as a listbox. It keeps the focus while its options change. */
export default class RegionList extends Component<RegionListSignature> {
  private readonly id = guidFor(this);
  private readonly keys = new ListKeys({ page: 10 });
  /** The last region visited on each level, so that going up returns to the region that was left. */
  @tracked private visited: Record<string, Region> = {};
  @tracked private hasFocus = false;

  @cached private get options(): RegionOption[] {
    return optionsOf(this.args.drill, this.args.words);
  }

  @cached private get activeIndex(): number {
    const { regions, level } = this.args.view;
    return Math.max(0, regions.indexOf(this.visited[level.id]!));
  }

  private get active(): Region | undefined {
    return this.args.view.regions[this.activeIndex];
  }

  private get isMulti(): boolean {
    const { view, drill } = this.args;
    return view.isEndLevel && drill.model.selection.mode === 'multi';
  }

  /**
   * An option's id changes with the depth of the view, so that a screen reader
   * reads the option that took another's place.
   */
  private readonly idOf = (index: number): string =>
    `${this.id}-${this.args.view.path.length}-${index}`;

  private readonly isActive = (index: number): boolean =>
    index === this.activeIndex;

  private readonly setFocus = (hasFocus: boolean): void => {
    // A browser may blur an element while a render removes it.
    queueMicrotask(() => (this.hasFocus = hasFocus));
  };

  private readonly onKey = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey) return;
    const { key, timeStamp } = event;
    const { regions } = this.args.view;
    if (key === 'Enter' || (key === ' ' && !this.keys.isTyping(timeStamp))) {
      this.activate(this.active);
    } else {
      const labels = regions.map(({ label }) => label);
      const next = this.keys.next(event, labels, this.activeIndex);
      if (next !== undefined) this.visit(regions[next]!);
      // A space that matches no label must not scroll the page.
      else if (key !== ' ') return;
    }
    event.preventDefault();
  };

  private readonly activate = (region: Region | undefined): void => {
    if (!region) return;
    this.keys.reset();
    this.visit(region);
    this.args.drill.model.activate(region);
  };

  private readonly showActive = modifier(
    (list: HTMLElement, [region, hasFocus]: [Region | undefined, boolean]) => {
      queueMicrotask(() =>
        this.args.drill.focus(hasFocus ? region : undefined),
      );
      if (hasFocus)
        list
          .querySelector('[data-active]')
          ?.scrollIntoView({ block: 'nearest' });
    },
  );

  private visit(region: Region): void {
    this.visited = { ...this.visited, [region.level]: region };
  }

  <template>
    <div class="jane-drill__regions" ...attributes>
      <ul
        role="listbox"
        tabindex="0"
        aria-label={{@view.level.title}}
        aria-describedby="{{this.id}}-help"
        aria-multiselectable={{if this.isMulti "true"}}
        aria-activedescendant={{this.idOf this.activeIndex}}
        {{on "keydown" this.onKey}}
        {{on "focus" (fn this.setFocus true)}}
        {{on "blur" (fn this.setFocus false)}}
        {{this.showActive this.active this.hasFocus}}
      >
        {{#each this.options key="region" as |item index|}}
          {{! template-lint-disable require-presentational-children }}
          <li
            id={{this.idOf index}}
            role="option"
            aria-selected={{item.selected}}
            aria-disabled={{unless item.isEnabled "true"}}
            data-active={{this.isActive index}}
            {{on "click" (fn this.activate item.region)}}
          >
            <span>{{item.region.label}}</span>
            {{#if item.reading}}
              <span class="jane-unseen">{{item.reading.title}}</span>
              <span class="jane-drill__value">{{item.reading.text}}</span>
            {{/if}}
            {{#if item.opens}}
              <span class="jane-unseen">{{@words.drillOpens}}</span>
            {{/if}}
          </li>
        {{/each}}
      </ul>
      <p id="{{this.id}}-help" class="jane-drill__note">{{@words.drillHelp}}</p>
    </div>
  </template>
}
