import type { Source } from '../../core/config/normal-form';
import { Emitter } from '../../lib/support/emitter';
import { configError, JaneError } from '../../lib/support/errors';
import { isEqual } from '../../lib/support/objects';
import { Cell, type Runtime } from '../../lib/support/runtime';
import { Catalogue } from './catalogue';
import { Navigation } from './navigation';
import { readRules, rulingsFor, type Ruling } from './policy';
import { readRoute, type Level } from './route';
import { Selection, toggled } from './selection';
import type { DrillOptions, Region, RegionId } from './types';
import type { Hierarchy } from './view';

/** A drill-down's state and what a person can do to it. It needs no map. */
export class DrillModel {
  readonly navigation: Navigation;
  readonly selection: Selection;
  readonly hierarchy: Cell<Hierarchy | undefined>;
  readonly events = new Emitter<{
    activated: Region;
    /** A person or a link asked for these ids. An app that controls the selection may refuse them. */
    chosen: { ids: string[]; region?: Region };
  }>();

  readonly #download: (data: unknown) => Promise<unknown>;

  constructor(runtime: Runtime, download: (data: unknown) => Promise<unknown>) {
    this.#download = download;
    this.navigation = new Navigation(runtime);
    this.selection = new Selection(runtime);
    this.hierarchy = new Cell<Hierarchy | undefined>(runtime, undefined);
  }

  /** The selected ids. Once the end level has loaded, unknown and disabled ids are left out. */
  get selected(): string[] {
    const { ids } = this.selection;
    const hierarchy = this.navigation.view.value && this.hierarchy.value;
    const level = hierarchy?.route.steps.at(-1)?.id ?? '';
    const index = hierarchy?.catalogue.peek(level);
    if (!hierarchy || !index) return ids;
    const rule = rulingsFor(hierarchy.rules, level, index);
    const regions = new Set(ids.flatMap((id) => index.find(id) ?? []));
    return [...regions].filter((it) => rule(it).isEnabled).map(({ id }) => id);
  }

  /** A function that applies the policy to a region of the level that is shown. */
  get rulings(): (region: Region) => Ruling {
    const [view, hierarchy] = [
      this.navigation.view.value,
      this.hierarchy.value,
    ];
    return view && hierarchy
      ? rulingsFor(hierarchy.rules, view.level.id, view.index)
      : () => ({ isEnabled: false, color: undefined });
  }

  configure(options: DrillOptions, sources: ReadonlyMap<string, Source>): void {
    try {
      const route = readRoute(options, sources);
      const rules = readRules(options, route.levels);
      const known = this.hierarchy.peek();
      const catalogue =
        known && isEqual(shapeOf(known.route.levels), shapeOf(route.levels))
          ? known.catalogue
          : new Catalogue(route.levels, this.#download);
      this.selection.configure(options);
      this.hierarchy.value = { route, rules, catalogue };
      this.navigation.configure({ route, rules, catalogue });
    } catch (error) {
      if (!(error instanceof JaneError)) throw error;
      this.hierarchy.value = undefined;
      this.navigation.stop(error);
    }
  }

  /** Handles a click on a region, and returns whether it opened the region. */
  activate(region: Region): boolean {
    const view = this.navigation.view.peek();
    if (!view?.regions.includes(region) || !this.rulings(region).isEnabled)
      return false;
    this.events.emit('activated', region);

    const { selected, selection } = this;
    // A click that isolates a selected region must not also deselect it.
    if (view.isEndLevel && !(view.opens && selected.includes(region.id))) {
      const ids = selection.choose(
        toggled(selection.mode, selected, region.id),
      );
      if (ids) this.events.emit('chosen', { ids, region });
    }
    if (view.opens) this.navigation.go(region);
    return view.opens;
  }

  clearSelection(): void {
    const ids = this.selection.choose([]);
    if (ids) this.events.emit('chosen', { ids });
  }

  get catalogue(): Catalogue {
    const catalogue = this.hierarchy.value?.catalogue;
    if (catalogue) return catalogue;
    throw this.navigation.error.value ?? configError('@levels', 'missing');
  }

  async goTo(id: RegionId, level: string): Promise<void> {
    const region = await this.catalogue.find(id, level);
    if (!region)
      throw configError('goTo', `level "${level}" has no region "${id}"`);
    this.navigation.go(region);
  }
}

/**
 * The options that the regions depend on. The catalogue is kept while these are
 * equal, even if a join or a `colorBy` changes.
 */
function shapeOf(levels: Level[]): unknown[] {
  return levels.map((level) => [
    level.id,
    level.data,
    level.idProperty,
    level.parentProperty,
    level.labelProperty,
  ]);
}
