import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { modifier } from 'ember-modifier';
import type { MapHandle } from '../../../core/session/types';
import type { GroupModel } from '../../../core/state/group-model';
import type { Page } from '../section';
import Group from './group';

const ROW_HEIGHT_REM = 1.875;

interface RowsSignature {
  Args: { map: MapHandle; page: Page };
}

/**
 * Renders one page of rows. Every rendered row slows every later render, so a
 * page shows only its first row, a gap and its last row until it is needed or
 * scrolled to.
 */
export default class Rows extends Component<RowsSignature> {
  @tracked private isReached = false;

  private get groups(): GroupModel[] {
    const { groups, isNeeded } = this.args.page;
    const isWhole = this.isReached || isNeeded.value || groups.length <= 2;
    return isWhole ? groups : [groups[0]!, groups.at(-1)!];
  }

  private readonly gapAfter = (index: number): number =>
    index === 0 ? this.args.page.groups.length - this.groups.length : 0;

  private readonly fillWhenReached = modifier(
    (gap: HTMLElement, [rows]: [number]) => {
      const reach = (): void => void (this.isReached = true);
      const observer = new IntersectionObserver((entries) => {
        if (entries.some(({ isIntersecting }) => isIntersecting)) reach();
      });
      // Focusing a row beside the gap fills it too, or Tab would skip its rows.
      const ends = [gap.previousElementSibling, gap.nextElementSibling];
      gap.style.height = `${rows * ROW_HEIGHT_REM}rem`;
      observer.observe(gap);
      for (const end of ends) end?.addEventListener('focusin', reach);
      return () => {
        observer.disconnect();
        for (const end of ends) end?.removeEventListener('focusin', reach);
      };
    },
  );

  <template>
    {{#each this.groups as |group index|}}
      <li><Group @map={{@map}} @group={{group}} /></li>
      {{#if (this.gapAfter index)}}
        <li
          class="jane-panel-list__gap"
          aria-hidden="true"
          {{this.fillWhenReached (this.gapAfter index)}}
        ></li>
      {{/if}}
    {{/each}}
  </template>
}
