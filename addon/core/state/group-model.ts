import { sourceOf } from '../config/layer-source';
import type { Group, Layer, Outline, Source } from '../config/normal-form';
import { readFilters } from '../config/read-filters';
import { readGroup, withLoaded, type GroupConfig } from '../config/read-group';
import { isOpacity, readOutline } from '../config/read-outline';
import type { FilterInput } from '../../lib/filters/types';
import type { ColorBy } from '../../lib/joins/types';
import {
  configError,
  unknownName,
  type JaneError,
} from '../../lib/support/errors';
import { isEqual, type Dictionary } from '../../lib/support/objects';
import { ONE_PAGE_WARNING } from '../../lib/support/one-page';
import { Cell, type Runtime, type Signal } from '../../lib/support/runtime';
import type { BuiltIns } from '../feature';
import type { StateEvents } from './events';
import { FilterList } from './filter-list';
import type { FilterModel } from './filter-model';
import { GroupData } from './group-data';
import type { JoinModel } from '../../features/choropleth/join-model';
import {
  awaitsLayers,
  canChoose,
  choicesIn,
  defaultChoiceIn,
} from './pick-one';
import type { Piece } from './piece';
import { Problems } from './problems';
import { sublayersOf, toggledWith, zoomStatusOf } from './sublayers';
import type { Choice, GroupState, Sublayer, ZoomStatus } from './types';

/** On the config of a group whose id is made up, and so would mean nothing in a link. */
export const UNLINKED = Symbol('unlinked');

/** What a person changed. Anything unset follows the config. */
interface Changes {
  visible?: boolean;
  opacity?: number;
  choice?: string;
  paint?: ReadonlyMap<string, Dictionary>;
  /** Visibility, by layer key. */
  layers?: Readonly<Record<string, boolean>>;
  colorBy?: string;
}

export interface GroupHost {
  runtime: Runtime;
  builtIns: BuiltIns;
  pieces: readonly Piece<GroupModel>[];
  events: StateEvents;
  defaultVisible(): boolean;
  zoom(): number;
  sharedSources(): ReadonlyMap<string, Source>;
}

/** Only the outline of the config is read at once. The rest waits until something asks for it. */
export class GroupModel implements GroupState {
  readonly id: string;
  /** Read once. */
  readonly isListed: boolean;
  /** A person's own, such as a dropped file. Read once. */
  readonly isLocal: boolean;
  /** Whether the URL and saved state keep it. */
  readonly isLinked: boolean;
  readonly problems: Problems;
  readonly data: GroupData;
  /** Position in the map's draw order. */
  rank = 0;

  readonly #host: GroupHost;
  readonly #signal: Signal;
  readonly #busy: Record<'fetching' | 'rendering', Cell<boolean>>;
  #config: GroupConfig;
  #loaded: Dictionary | undefined;
  #outline: Outline;
  #definition: Group | undefined;
  #filterList: FilterList | undefined;
  #decorate: ((definition: Group) => Group) | undefined;
  #changes: Changes = {};
  #startsVisible: boolean | undefined;

  constructor(host: GroupHost, config: GroupConfig) {
    this.id = config.id;
    this.#host = host;
    this.#config = config;
    this.#signal = host.runtime.signal();
    this.#busy = {
      fetching: new Cell(host.runtime, false),
      rendering: new Cell(host.runtime, false),
    };
    this.data = new GroupData(this, host);
    this.problems = new Problems(host.runtime, (error) =>
      host.events.emit('error', error),
    );
    this.isListed = config['listed'] !== false;
    this.isLocal = config['local'] === true;
    this.isLinked = this.isListed && !this.isLocal && !(UNLINKED in config);
    this.#outline = readOutline(config, ignore);
  }

  get builtIns(): BuiltIns {
    return this.#host.builtIns;
  }

  get config(): GroupConfig {
    this.#signal.track();
    return this.#config;
  }

  /** The config with whatever its `load` has brought. */
  get fullConfig(): GroupConfig {
    return this.#loaded ? withLoaded(this.config, this.#loaded) : this.config;
  }

  get outline(): Outline {
    this.#signal.track();
    return this.#outline;
  }

  /** The whole config. The first use reads it, and reports what is wrong with it. */
  get definition(): Group {
    this.#signal.track();
    return this.#definition ?? this.#read();
  }

  get isRead(): boolean {
    return this.#definition !== undefined;
  }

  get filterList(): FilterList {
    return (this.#filterList ??= this.#readFilters());
  }

  /** False until something asks for the filters, which until then have their defaults. */
  get hasFilterList(): boolean {
    return this.#filterList !== undefined;
  }

  get changes(): Readonly<Changes> {
    this.#signal.track();
    return this.#changes;
  }

  get pieces(): readonly Piece<GroupModel>[] {
    return this.#host.pieces;
  }

  get title(): string {
    return this.outline.title;
  }

  get description(): string | undefined {
    return this.outline.legend.tooltip;
  }

  get meta(): Dictionary | undefined {
    return this.outline.meta;
  }

  get defaultVisible(): boolean {
    const { visible } = this.outline;
    return this.#startsVisible ?? visible ?? this.#host.defaultVisible();
  }

  get visible(): boolean {
    return this.changes.visible ?? this.defaultVisible;
  }

  get opacity(): number {
    return this.changes.opacity ?? this.outline.opacity;
  }

  get choices(): Choice[] {
    return this.outline.isPickOne ? choicesIn(this.definition) : [];
  }

  get defaultChoice(): string | undefined {
    return this.outline.isPickOne
      ? defaultChoiceIn(this.definition)
      : undefined;
  }

  get choice(): string | undefined {
    const { choice } = this.changes;
    return choice && this.canChoose(choice) ? choice : this.defaultChoice;
  }

  get filters(): readonly FilterModel[] {
    return this.filterList.all;
  }

  get isPending(): boolean {
    return this.#busy.fetching.value;
  }

  get isLoading(): boolean {
    return this.isPending || this.#busy.rendering.value;
  }

  get progress(): number | undefined {
    return this.data.progress.value;
  }

  get warnings(): readonly string[] {
    const { warnings, isOnePage } = this.data;
    return isOnePage.value
      ? [...warnings.value, ONE_PAGE_WARNING]
      : warnings.value;
  }

  get sublayers(): Sublayer[] {
    return sublayersOf(this);
  }

  get zoomStatus(): ZoomStatus {
    return zoomStatusOf(this, this.#host.zoom());
  }

  get join(): JoinModel | undefined {
    if (!this.isRead) this.#read();
    return this.data.join.value;
  }

  get colorings(): Choice[] {
    if (!this.isRead && !this.config['colorBy']) return [];
    return this.definition.colorBy.map(({ id, title = id }) => ({ id, title }));
  }

  get coloring(): string | undefined {
    return this.activeColorBy?.id;
  }

  get defaultColorBy(): ColorBy | undefined {
    const { colorBy, coloring } = this.definition;
    return colorBy.find(({ id }) => id === coloring) ?? colorBy[0];
  }

  get activeColorBy(): ColorBy | undefined {
    const { colorBy } = this.definition;
    const chosen = colorBy.find(({ id }) => id === this.changes.colorBy);
    return chosen ?? this.defaultColorBy;
  }

  get legendHints(): Pick<ColorBy, 'title' | 'unit' | 'format'> | undefined {
    return this.data.scale.value?.colorBy;
  }

  get errors(): readonly JaneError[] {
    if (!this.isRead) this.#read();
    return this.problems.all;
  }

  get error(): JaneError | undefined {
    return this.errors[0];
  }

  setVisible = (visible: boolean): void => {
    const was = this.visible;
    this.change({ visible: Boolean(visible) });
    if (this.visible !== was) this.#host.events.emit('group-toggled', this);
  };

  toggleVisibility = (): void => this.setVisible(!this.visible);

  setOpacity = (opacity: number): void => {
    if (!isOpacity(opacity)) {
      const reason = `expected a number from 0 to 1, not ${JSON.stringify(opacity)}`;
      throw configError(`${this.id}.opacity`, reason);
    }
    this.change({ opacity });
  };

  choose = (choice: string): void => {
    if (!this.canChoose(choice)) {
      const known = this.choices.map(({ id }) => id);
      throw configError(this.id, unknownName('choice', choice, known));
    }
    this.change({ choice });
    this.setVisible(true);
  };

  setColoring = (colorBy: string): void => {
    const known = this.colorings.map(({ id }) => id);
    if (!known.includes(colorBy))
      throw configError(this.id, unknownName('colorBy', colorBy, known));
    const was = this.activeColorBy;
    this.change({ colorBy });
    // Its legend goes, and nothing else would show or clear the filter.
    for (const filter of this.filters)
      if (
        filter.isLegendOnly &&
        filter.column === was?.column &&
        was.id !== colorBy
      )
        filter.choose(undefined);
  };

  setLayerVisible = (layerId: string, visible: boolean): void => {
    const toggled = toggledWith(this.definition, layerId).map(
      (key) => [key, Boolean(visible)] as const,
    );
    this.change({
      layers: { ...this.#changes.layers, ...Object.fromEntries(toggled) },
    });
  };

  setPaint = (layerId: string, property: string, value: unknown): void => {
    const known = this.definition.layers.map(({ id }) => id);
    if (!known.includes(layerId) && !awaitsLayers(this.definition)) {
      throw configError(this.id, unknownName('layer', layerId, known));
    }
    const paint = new Map(this.#changes.paint);
    const overrides = { ...paint.get(layerId), [property]: value };
    if (value === undefined) delete overrides[property];
    this.change({ paint: paint.set(layerId, overrides) });
  };

  setFilter = (column: string, value: FilterInput): void =>
    this.filterList.set(column, value);

  retry = (): void => this.#host.events.emit('group-retried', this);

  reset = (): void => {
    const wasVisible = this.visible;
    this.#replaceChanges({});
    for (const piece of this.pieces) piece.reset?.(this);
    if (wasVisible && !this.visible)
      this.#host.events.emit('group-toggled', this);
  };

  sourceOf(layer: Layer): Source | undefined {
    return sourceOf(layer, this.definition, this.#host.sharedSources());
  }

  canChoose(key: string): boolean {
    return canChoose(this.definition, key);
  }

  /** `fetching` is our own work; `rendering` is the engine's, on data and tiles. */
  setBusy(reason: 'fetching' | 'rendering', isBusy: boolean): void {
    if (this.#busy[reason].peek() === isBusy) return;
    this.#busy[reason].value = isBusy;
    this.#host.events.emit('group-status', this);
  }

  change(changes: Changes): void {
    this.#replaceChanges({ ...this.#changes, ...changes });
  }

  /** Takes the place of the config's `visible`, and of a person's choice unless that is given as `chosen`. */
  startAs(visible: boolean, chosen: boolean | undefined): void {
    this.#startsVisible = visible;
    this.#changes = { ...this.#changes, visible: chosen };
    this.touch();
  }

  setConfig(config: GroupConfig): void {
    // By content: a getter that reads map state makes a new object at every change.
    if (isEqual(config, this.#config)) return;
    // The old filters are read first, so that a new default counts as a change.
    void this.filterList;
    if (config['load'] !== this.#config['load']) this.#loaded = undefined;
    this.#config = config;
    this.#redefine();
  }

  setLoaded(loaded: Dictionary): void {
    if (loaded === this.#loaded) return;
    this.#loaded = loaded;
    this.#redefine();
  }

  /** Lets a component rework the group, such as to cluster it. `undefined` ends that. */
  decorate(decorate: ((definition: Group) => Group) | undefined): void {
    this.#decorate = decorate;
    this.#redefine();
  }

  /** Tells templates, the URL and the reconciler to look again. */
  touch(): void {
    this.#signal.notify();
    this.#host.events.emit('group-changed', this);
  }

  #redefine(): void {
    this.#read();
    this.#host.events.emit('group-redefined', this);
    this.touch();
  }

  #replaceChanges(changes: Changes): void {
    if (isEqual(changes, this.#changes)) return;
    this.#changes = changes;
    this.touch();
  }

  #read(): Group {
    const read = readGroup(
      this.#loaded ? withLoaded(this.#config, this.#loaded) : this.#config,
      this.#host.builtIns,
    );
    const definition = this.#decorate?.(read) ?? read;
    this.#outline = this.#definition = definition;
    // Until `load` resolves, a part that looks missing may yet arrive.
    const { load, problems, filters, join } = definition;
    this.problems.set(
      'config',
      load ? [] : [...problems, ...this.data.configure(join)],
    );
    this.#filterList?.configure(filters);
    return definition;
  }

  #readFilters(): FilterList {
    const { id } = this;
    const { runtime, events } = this.#host;
    const layersOf = (): Layer[] | undefined => {
      const { load, layers } = this.#definition ?? this.#read();
      return load ? undefined : layers;
    };
    const touch = (): void => events.emit('group-changed', this);
    const redefine = (): void => {
      events.emit('group-redefined', this);
      touch();
    };
    return new FilterList(
      { id, runtime, touch, redefine },
      this.#definition?.filters ??
        readFilters(this.#config['filters'] ?? [], id, layersOf, ignore),
    );
  }
}

/** For a partial reading. The whole one reports the same mistakes. */
function ignore(): undefined {}
