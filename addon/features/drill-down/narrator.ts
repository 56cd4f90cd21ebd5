import { fill } from '../../core/session/strings';
import { Cell, type Runtime } from '../../lib/support/runtime';
import type { DrillModel } from './drill-model';
import type { DrillStrings } from './strings';
import type { Region } from './types';

type Choice = { region: Region; isSelected: boolean };

/** Puts the latest change into words, for a live region. */
export class Narrator {
  readonly #model: DrillModel;
  readonly #choice: Cell<Choice | undefined>;

  constructor(runtime: Runtime, model: DrillModel) {
    this.#model = model;
    this.#choice = new Cell<Choice | undefined>(runtime, undefined);
    model.events.on('chosen', ({ ids, region }) => {
      this.#choice.value = region && {
        region,
        isSelected: ids.includes(region.id),
      };
    });
    model.navigation.events.on('shown', ({ hasMoved }) => {
      if (hasMoved) this.#choice.value = undefined;
    });
  }

  /** Whether the message should be visible too, because the map itself does not show what it says. */
  get isWorthSeeing(): boolean {
    const { isLoading, view } = this.#model.navigation;
    const isUndivided = view.value?.isAlone && !view.value.isEndLevel;
    return isLoading.value || Boolean(isUndivided);
  }

  /** The message for the live region. `here` is the label of the last breadcrumb. */
  say(words: DrillStrings, here: string): string {
    const { navigation, selected } = this.#model;
    const view = navigation.view.value;
    if (navigation.isLoading.value) return words.drillLoading;
    if (!view) return '';

    const { region, isSelected } = this.#choice.value ?? {};
    // The app may have refused a controlled selection.
    if (region && selected.includes(region.id) === isSelected) {
      const news = isSelected ? words.drillSelected : words.drillDeselected;
      return fill(news, { name: region.label });
    }
    const alone = view.isEndLevel ? words.drillAlone : words.drillUndivided;
    return fill(view.isAlone ? alone : words.drillShown, {
      name: here,
      level: view.level.title,
      count: String(view.regions.length),
    });
  }
}
