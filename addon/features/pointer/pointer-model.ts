import type { MapFeature } from '../../core/config/feature-event';
import type { Layer } from '../../core/config/normal-form';
import { isEqual, type Dictionary } from '../../lib/support/objects';
import { Cell, type Runtime } from '../../lib/support/runtime';
import type { StateEvents } from '../../core/state/events';
import type { GroupModel } from '../../core/state/group-model';

/** Enough to find a feature again, in a link too. */
export interface FeatureAddress {
  group: string;
  /** The layer's key in its group. */
  layer: string;
  /** Its id as text, or for a feature with none a digest of its properties. */
  key: string;
}

/** A feature that the engine has shown us. */
export interface Hit extends FeatureAddress {
  id: string | number | undefined;
  properties: Dictionary;
}

export type Mark = 'hover' | 'selected';

/** The feature under the pointer, and the selected one. */
export class PointerModel {
  readonly #events: StateEvents;
  readonly #findGroup: (id: string) => GroupModel | undefined;
  readonly #marks: Record<Mark, Cell<FeatureAddress | Hit | undefined>>;

  constructor(
    runtime: Runtime,
    events: StateEvents,
    findGroup: (id: string) => GroupModel | undefined,
  ) {
    const cell = (): Cell<FeatureAddress | undefined> =>
      new Cell<FeatureAddress | undefined>(runtime, undefined);
    this.#events = events;
    this.#findGroup = findGroup;
    this.#marks = { hover: cell(), selected: cell() };
    events.on('group-toggled', (group) => {
      if (!group.visible && this.address('selected')?.group === group.id)
        this.mark('selected', undefined);
    });
  }

  address(mark: Mark): FeatureAddress | undefined {
    return this.#marks[mark].value;
  }

  /** Nothing until the feature has been seen, which one from a link has not at first. */
  hit(mark: Mark): Hit | undefined {
    const marked = this.#marks[mark].value;
    return marked && 'properties' in marked ? marked : undefined;
  }

  feature(mark: Mark): MapFeature | undefined {
    const hit = this.hit(mark);
    return hit && this.#findGroup(hit.group)?.visible
      ? this.describe(hit)
      : undefined;
  }

  layerOf({ group, layer }: FeatureAddress): Layer | undefined {
    return this.#findGroup(group)?.definition.layers.find(
      ({ key }) => key === layer,
    );
  }

  describe(hit: Hit): MapFeature {
    const layer = this.layerOf(hit);
    const join = this.#findGroup(hit.group)?.join;
    const isJoined = join && layer?.sourceId === join.join.source;
    const row = isJoined ? join.rowOfFeature(hit.key) : undefined;
    const values = isJoined ? join.valuesOfFeature(hit.key) : undefined;
    return {
      group: hit.group,
      layer: layer?.id ?? hit.layer,
      id: hit.id,
      properties: { ...row, ...hit.properties, ...values },
      row,
    };
  }

  mark(mark: Mark, next: FeatureAddress | Hit | undefined): void {
    const previous = this.#marks[mark].peek();
    const isKnownAlready =
      next && !('properties' in next) && isSameFeature(previous, next);
    if (isKnownAlready || isEqual(previous, next)) return;
    this.#marks[mark].value = next;
    this.#events.emit('pointer', { mark, previous });
  }
}

export function isSameFeature(
  a: FeatureAddress | undefined,
  b: FeatureAddress | undefined,
): boolean {
  return a?.group === b?.group && a?.layer === b?.layer && a?.key === b?.key;
}

/** Without nested values and nulls, which engines hand back in different ways, often as JSON text. */
export function plainEntries(properties: object): [string, unknown][] {
  return Object.entries(properties).filter(
    ([, value]) =>
      typeof value !== 'object' && !/^([[{]|null$)/.test(String(value)),
  );
}
