import type { GroupModel } from '../../core/state/group-model';
import type { FeatureAddress, Hit, Mark } from './pointer-model';
import { isLayerVisible } from '../../core/state/sublayers';
import { highlightLayers } from './highlight';
import type { PlanningHost } from '../../core/plan/host';
import type { PlannedLayer } from '../../core/plan/types';

/** Gives a layer its highlight when one of its features is first marked. It then keeps it. */
export class HighlightPlanner {
  readonly #group: GroupModel;
  readonly #host: PlanningHost;
  readonly #highlighted = new Set<string>();

  constructor(group: GroupModel, host: PlanningHost) {
    this.#group = group;
    this.#host = host;
  }

  clear(): void {
    this.#highlighted.clear();
  }

  /** Whether the plan must change for this feature to be, or cease to be, highlighted. */
  isAffectedBy(hit: FeatureAddress | Hit): boolean {
    const needsPaint = 'properties' in hit && hit.id === undefined;
    return needsPaint || !this.#highlighted.has(hit.layer);
  }

  plan(layer: PlannedLayer): PlannedLayer[] {
    if (layer.spec.type === 'custom') return [];
    const { model, highlightColors } = this.#host;
    const { id } = this.#group;
    const isMarked = (mark: Mark): boolean => {
      const hit = model.pointer.hit(mark);
      return hit?.group === id && hit.layer === layer.key;
    };
    if (
      isMarked('selected') ||
      (isMarked('hover') && layer.interaction.highlights)
    ) {
      this.#highlighted.add(layer.key);
    }
    const isShown =
      this.#highlighted.has(layer.key) && isLayerVisible(this.#group, layer);
    return isShown
      ? highlightLayers(id, layer, model.pointer, highlightColors)
      : [];
  }
}
