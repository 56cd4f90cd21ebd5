import type { TOC } from '@ember/component/template-only';
import { on } from '@ember/modifier';
import { tracked } from '@glimmer/tracking';
import CheckInput from '../../../core/components/check-input';
import type { MapHandle } from '../../../core/session/types';
import type { Section } from '../section';
import Icon from './icon';
import Part, { named } from './part';
import Rows from './rows';

interface SectionSignature {
  Element: HTMLUListElement;
  Args: {
    map: MapHandle;
    section: Section;
    query: string;
    startsOpen: boolean;
  };
}

export const SectionContent: TOC<SectionSignature> = <template>
  <ul class="jane-panel-list__items" ...attributes>
    {{#each @section.pages key="@index" as |page|}}
      <Rows @map={{@map}} @page={{page}} />
    {{/each}}
    {{#each @section.sections key="key" as |section|}}
      <Subsection
        @map={{@map}}
        @section={{section}}
        @query={{@query}}
        @startsOpen={{@startsOpen}}
      />
    {{/each}}
  </ul>
</template>;

class Subsection extends Part<SectionSignature> {
  /**
   * The open state is kept for each query, so that a closed section does not
   * hide the results of a new search.
   */
  @tracked private opened: ReadonlyMap<string, boolean> = new Map();

  private get isOpen(): boolean {
    return this.opened.get(this.args.query) ?? this.args.startsOpen;
  }

  private get isClosed(): boolean {
    return !this.isOpen;
  }

  /**
   * A closed section still renders its content if a group in it is shown, as a
   * link may filter by that group's legend.
   */
  private get hasContent(): boolean {
    return this.isOpen || this.args.section.shown.value > 0;
  }

  private get states(): boolean[] {
    const { shown, members } = this.args.section;
    return [shown.value > 0, shown.value === members.length];
  }

  private readonly toggleOpen = (): void => {
    this.opened = new Map(this.opened).set(this.args.query, !this.isOpen);
  };

  <template>
    <li class="jane-panel-section" data-section={{@section.title}}>
      <div class="jane-panel-section__head">
        {{#let (named this.words.panelToggleSection @section.title) as |name|}}
          <CheckInput
            aria-label={{name}}
            @fallbackName={{name}}
            @states={{this.states}}
            @onChange={{@section.toggle}}
          />
        {{/let}}
        <button
          type="button"
          aria-expanded={{if this.isOpen "true" "false"}}
          {{on "click" this.toggleOpen}}
        >
          <span>{{@section.title}}</span>
          <span
            class="jane-count"
          >{{@section.shown.value}}/{{@section.members.length}}</span>
          <Icon @name="chevron" />
        </button>
      </div>
      {{#if this.hasContent}}
        <SectionContent
          hidden={{this.isClosed}}
          @map={{@map}}
          @section={{@section}}
          @query={{@query}}
          @startsOpen={{@startsOpen}}
        />
      {{/if}}
    </li>
  </template>
}
