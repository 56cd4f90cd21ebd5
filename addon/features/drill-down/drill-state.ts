import type { JaneError } from '../../lib/support/errors';
import type { Runtime } from '../../lib/support/runtime';
import type { DrillController } from './drill-controller';
import type { DrillState } from './types';

/** The part of a drill-down that an app may use. */
export function drillState(
  drill: DrillController,
  runtime: Runtime,
): DrillState {
  const { model } = drill;
  const { navigation } = model;
  return {
    get path() {
      return drill.view?.path ?? [];
    },
    get level() {
      return drill.view?.level.id;
    },
    get regions() {
      return drill.view?.regions ?? [];
    },
    get selected() {
      return model.selected;
    },
    get hovered() {
      return drill.hovered.value;
    },
    get group() {
      return drill.group;
    },
    get isLoading() {
      return navigation.isLoading.value;
    },
    get error() {
      return navigation.error.value ?? drill.group?.error;
    },
    catalogue: {
      find: async (id, level) => model.catalogue.find(id, level),
      list: async (level, within) => model.catalogue.list(level, within),
    },
    goTo: (id, level) =>
      model
        .goTo(id, level)
        .catch((error: JaneError) => drill.report(error))
        .finally(runtime.hold('drill-down region')),
    up: () => void navigation.up(),
    clearSelection: () => model.clearSelection(),
    retry() {
      if (navigation.error.peek()) navigation.retry();
      else drill.group?.retry();
    },
  };
}
