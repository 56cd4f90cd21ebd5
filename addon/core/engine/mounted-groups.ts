import type { GroupPlan, IconHolder } from '../plan/types';
import { isReservedName } from '../../lib/support/names';
import { LayerStack } from './layer-stack';
import { MountedLayer, type LayerTools, type Passed } from './mounted-layer';
import { SourcePool } from './source-pool';

/** The layers, sources and icons that we have put into one style. Each new style gets a new instance. */
export class MountedGroups<Group extends { rank: number }> {
  readonly sources: SourcePool<Group>;
  readonly layers = new Map<Group, MountedLayer<Group>[]>();
  /** Layers that wait for a source from the basemap or the app. */
  readonly orphans = new Set<MountedLayer<Group>>();

  readonly #tools: LayerTools;
  readonly #stack: LayerStack<Group>;
  readonly #passed = new WeakMap<Group, Passed>();
  #icons: IconHolder | undefined;

  constructor(
    tools: LayerTools,
    onUnknownBefore: (layer: MountedLayer<Group>) => void,
  ) {
    this.#tools = tools;
    this.sources = new SourcePool(
      tools.gl,
      tools.guard,
      tools.adapters,
      (group) => tools.onSettled(group),
    );
    this.#stack = new LayerStack(tools.gl, onUnknownBefore);
  }

  /** False once other code has replaced the style's layers, ours included. */
  get isIntact(): boolean {
    for (const layers of this.layers.values()) {
      const sample = layers.find(({ isDrawn }) => isDrawn);
      if (sample) return sample.isInStyle;
    }
    return true;
  }

  /** Brings `groups` in line with their plans, and every layer into order. */
  update(groups: Group[], plans: ReadonlyMap<Group, GroupPlan>): void {
    for (const group of groups) {
      for (const layer of this.layers.get(group) ?? []) {
        this.orphans.delete(layer);
        if (layer.source) this.sources.release(group, layer.source);
      }
    }
    for (const group of groups) this.#updateGroup(group, plans.get(group));
    this.sources.commit();

    const wanted: MountedLayer<Group>[] = [];
    for (const group of [...this.layers.keys()].sort(byRank)) {
      for (const layer of this.layers.get(group)!)
        if (layer.isDrawn || this.#canAdd(layer)) wanted.push(layer);
    }
    this.#stack.arrange(wanted);
  }

  /** Removes those of our layers, sources and icons that are still in the style. */
  erase(): void {
    const { gl, guard } = this.#tools;
    this.sources.stop();
    const left = [...this.layers.values()].flat().filter((l) => l.isInStyle);
    for (const layer of left) layer.remove();
    this.release();
    for (const group of this.layers.keys()) this.#icons?.set(group, []);
    for (const id of new Set(left.map(({ source }) => source?.mounted?.id))) {
      if (id) guard.attempt('', () => gl.removeSource(id));
    }
  }

  release(): void {
    for (const layer of [...this.layers.values()].flat()) layer.release();
  }

  #updateGroup(group: Group, plan: GroupPlan | undefined): void {
    const previous = this.layers.get(group) ?? [];
    const leaving = new Map(
      previous.map((layer) => [layer.planned.key, layer]),
    );
    if (plan?.icons) this.#icons ??= new plan.icons.Holder(this.#tools.gl);
    this.#icons?.set(group, plan?.icons?.list ?? []);
    const passed: Passed =
      this.#passed.get(group) ?? new Map<string, unknown>();
    this.#passed.set(group, passed);

    const layers = plan?.layers.map((planned) => {
      const source =
        planned.source && this.sources.claim(group, planned.source);
      const existing = leaving.get(planned.key);
      if (!existing?.canBecome(planned, source)) {
        return new MountedLayer(this.#tools, group, planned, source, passed);
      }
      leaving.delete(planned.key);
      existing.change(planned);
      return existing;
    });

    for (const layer of leaving.values()) layer.remove();
    if (layers) this.layers.set(group, layers);
    else this.layers.delete(group);
  }

  #canAdd(layer: MountedLayer<Group>): boolean {
    const { sourceId } = layer.planned;
    if (layer.problems.length > 0) return false;
    if (layer.source) return layer.source.mounted !== undefined;
    if (sourceId === undefined || this.hasForeignSource(sourceId)) return true;
    layer.reportMissingSource();
    this.orphans.add(layer);
    return false;
  }

  hasForeignSource(id: string): boolean {
    return (
      !isReservedName(id) &&
      !this.sources.find(id) &&
      Boolean(this.#tools.gl.getSource(id))
    );
  }
}

function byRank(a: { rank: number }, b: { rank: number }): number {
  return a.rank - b.rank;
}
