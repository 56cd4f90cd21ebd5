import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { modifier } from 'ember-modifier';
import { DrillController } from '../drill-controller';
import { drillState } from '../drill-state';
import { Narrator } from '../narrator';
import { DRILL_STRINGS, type DrillStrings } from '../strings';
import type { DrillOptions, DrillState } from '../types';
import follow from '../../../core/ember/follow';
import { sessionOf } from '../../../core/session/map-session';
import type { MapStrings } from '../../../core/session/strings';
import type { MapHandle } from '../../../core/session/types';
import type { GroupState } from '../../../core/state/types';
import { DEFAULT_DRILL_ID } from '../param-names';
import { Legend } from '../../legend/index';
import RegionList from './region-list';

export interface DrillDownSignature {
  Element: HTMLDivElement;
  Args: DrillOptions & {
    /** The map is read once. */
    map: MapHandle;
    /** The first breadcrumb. Defaults to the name of the region that starts divided. */
    title?: string;
    /** Always shows the list of regions. By default it opens for the keyboard. */
    list?: boolean;
    /** `false` leaves out the legend of a level's `colorBy`. */
    legend?: boolean;
  };
  Blocks: { default: [drill: DrillState] };
}

/** Lets a person go down through a hierarchy of regions, and select at its end. */
export default class DrillDown extends Component<DrillDownSignature> {
  private readonly session = sessionOf(this.args.map);
  private readonly drill = new DrillController(
    this.session,
    this.args.id ?? DEFAULT_DRILL_ID,
  );
  private readonly state = drillState(this.drill, this.session.state.runtime);
  private readonly narrator = new Narrator(
    this.session.state.runtime,
    this.drill.model,
  );

  private get words(): DrillStrings & MapStrings {
    return this.session.words(DRILL_STRINGS);
  }

  private get crumbs(): { label: string; isCurrent: boolean }[] {
    const { path } = this.state;
    const top =
      this.args.title ?? this.drill.view?.root?.label ?? this.words.drillAll;
    return [top, ...path.map(({ label }) => label)].map((label, depth) => ({
      label,
      isCurrent: depth === path.length,
    }));
  }

  private get news(): string {
    return this.narrator.say(this.words, this.crumbs.at(-1)!.label);
  }

  private get coloredGroup(): GroupState | undefined {
    const { group } = this.state;
    return this.args.legend !== false && group?.coloring ? group : undefined;
  }

  private get canRetry(): boolean {
    return this.state.error?.kind === 'data';
  }

  private readonly followArgs = (): void =>
    this.drill.configure({ ...this.args });

  private readonly goToCrumb = (depth: number): void =>
    this.drill.model.navigation.go(this.state.path[depth - 1]);

  private readonly mount = modifier((element: HTMLElement) => {
    const { onKey } = this.drill.gestures;
    this.drill.element = element;
    document.addEventListener('keydown', onKey);
    return () => document.removeEventListener('keydown', onKey);
  });

  /** Moves the focus off a breadcrumb that Escape or Back is about to remove. */
  private readonly passFocus = modifier((crumb: HTMLElement) => {
    return this.drill.model.navigation.events.on('shown', ({ view }) => {
      const crumbs = [...(crumb.parentElement?.children ?? [])];
      const isLeaving = crumbs.indexOf(crumb) > view.path.length;
      if (isLeaving && crumb.contains(document.activeElement))
        crumbs[view.path.length]?.querySelector('button')?.focus();
    });
  });

  override willDestroy(): void {
    super.willDestroy();
    this.drill.destroy();
  }

  <template>
    {{~follow this this.followArgs this.session.state.sources}}
    {{#each this.drill.painter.placements as |it|}}{{it.marker}}{{/each}}
    <div class="jane-drill" ...attributes {{this.mount}}>
      <nav aria-label={{this.words.drillPath}}>
        <ol class="jane-drill__path">
          {{#each this.crumbs key="@index" as |crumb depth|}}
            <li {{this.passFocus}}>
              <button
                type="button"
                aria-current={{if crumb.isCurrent "location"}}
                {{on "click" (fn this.goToCrumb depth)}}
              >{{crumb.label}}</button>
            </li>
          {{/each}}
        </ol>
      </nav>
      <p
        class="jane-drill__note jane-drill__news"
        role="status"
        data-shown={{this.narrator.isWorthSeeing}}
      >{{this.news}}</p>
      {{#if this.state.error}}
        <p class="jane-drill__error" role="alert">
          {{this.state.error.message}}
          {{#if this.canRetry}}
            <button
              type="button"
              class="jane-button"
              {{on "click" this.state.retry}}
            >{{this.words.retry}}</button>
          {{/if}}
        </p>
      {{/if}}
      {{#if this.drill.view}}
        <RegionList
          @drill={{this.drill}}
          @view={{this.drill.view}}
          @words={{this.words}}
          data-shown={{if @list "true"}}
        />
      {{/if}}
      {{#if this.coloredGroup}}
        <Legend @map={{@map}} @group={{this.coloredGroup}} />
      {{/if}}
      {{yield this.state}}
    </div>
  </template>
}
