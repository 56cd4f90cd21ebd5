import type { JaneError } from '../../../lib/support/errors';
import { isReservedName } from '../../../lib/support/names';
import { LatestRequest } from '../../../lib/support/request';
import type { Icon } from '../../config/normal-form';
import { IconPool } from '../../engine/icon-pool';
import type { GroupModel } from '../../state/group-model';
import type { PlanningHost } from '../host';
import { usesImages } from '../layer-spec';
import type { Stage } from '../stage';
import type { PlannedIcons, PlannedLayer } from '../types';
import { loadIcons, type LoadedIcons } from './load-icons';
import { withEngineNames } from './reserved-icons';

/** Succeeds even when some images fail, so a retry must look at its answer. */
class IconRequest extends LatestRequest<Icon[], LoadedIcons> {
  override retry(): void {
    if (!this.value?.problems.length) return;
    this.expire();
    this.value = { ...this.value, problems: [] };
  }
}

/** Loads a group's icons. Layers that draw images wait for the first set. */
export class IconStage implements Stage {
  readonly requests: [IconRequest];
  readonly #group: GroupModel;

  constructor(group: GroupModel, host: PlanningHost) {
    this.#group = group;
    this.requests = [
      new IconRequest(host.model.runtime, loadIcons, () => host.replan(group)),
    ];
  }

  get icons(): PlannedIcons | undefined {
    const { value } = this.requests[0];
    return value && { list: value.icons, Holder: IconPool };
  }

  get problems(): JaneError[] | undefined {
    return this.requests[0].value?.problems;
  }

  plan(layers: PlannedLayer[]): PlannedLayer[] {
    const [request] = this.requests;
    request.ask(this.#group.definition.icons);
    if (!request.value) return layers.filter((layer) => !usesImages(layer));
    const { ids } = request.value;
    return ids.some(isReservedName)
      ? layers.map((layer) => withEngineNames(layer, ids))
      : layers;
  }
}
