import type { Group, Layer } from '../config/normal-form';
import {
  isOpacity,
  readGroup,
  withLoaded,
  type GroupConfig,
} from '../config/read-group';
import type { FilterInput } from '../filters/types';
import { configError, unknownName, type JaneError } from '../support/errors';
import { isEqual, type Dictionary } from '../support/objects';
import { Cell, type Runtime, type Signal } from '../support/runtime';
import { FilterList } from './filter-list';
import type { FilterModel } from './filter-model';
import { Problems } from './problems';
import type { Choice, GroupState } from './types';

/** What a person changed. Anything unset follows the config. */
interface Changes {
  visible?: boolean;
  opacity?: number;
  choice?: string;
  paint?: ReadonlyMap<string, Dictionary>;
}

export interface GroupHost {
  runtime: Runtime;
  defaultVisible(): boolean;
  changed(group: GroupModel): void;
  retried(group: GroupModel): void;
  failed(error: JaneError): void;
}

export class GroupModel implements GroupState {
  readonly id: string;
  readonly problems: Problems;
  readonly filterList: FilterList;
  readonly pending: Cell<boolean>;
  /** Position in the map's draw order. */
  rank = 0;

  readonly #host: GroupHost;
  readonly #signal: Signal;
  #config: GroupConfig;
  #loaded: Dictionary | undefined;
  #definition!: Group;
  #changes: Changes = {};

  constructor(host: GroupHost, config: GroupConfig) {
    this.id = config.id;
    this.#host = host;
    this.#config = config;
    this.#signal = host.runtime.signal();
    this.pending = new Cell(host.runtime, false);
    this.problems = new Problems(host.runtime, (error) => host.failed(error));
    this.filterList = new FilterList({
      id: this.id,
      runtime: host.runtime,
      touch: () => host.changed(this),
    });
    this.#read();
  }

  get config(): GroupConfig {
    this.#signal.track();
    return this.#config;
  }

  get definition(): Group {
    this.#signal.track();
    return this.#definition;
  }

  get changes(): Readonly<Changes> {
    this.#signal.track();
    return this.#changes;
  }

  get title(): string {
    return this.definition.title;
  }

  get description(): string | undefined {
    return this.definition.legend.tooltip;
  }

  /** What the active colouring says about its legend. */
  get legendHints():
    | { title?: string; unit?: string; format?: Intl.NumberFormatOptions }
    | undefined {
    return undefined;
  }

  get meta(): Dictionary | undefined {
    return this.definition.meta;
  }

  get defaultVisible(): boolean {
    return this.definition.visible ?? this.#host.defaultVisible();
  }

  get visible(): boolean {
    return this.changes.visible ?? this.defaultVisible;
  }

  get opacity(): number {
    return this.changes.opacity ?? this.definition.opacity;
  }

  get choices(): Choice[] {
    return this.#options.map(({ key, title }) => ({ id: key, title }));
  }

  get defaultChoice(): string | undefined {
    const shown = this.#options.find(
      ({ spec }) => spec.layout?.['visibility'] !== 'none',
    );
    return (shown ?? this.#options[0])?.key;
  }

  get choice(): string | undefined {
    const { choice } = this.changes;
    return choice && this.canChoose(choice) ? choice : this.defaultChoice;
  }

  get filters(): readonly FilterModel[] {
    return this.filterList.all;
  }

  get isPending(): boolean {
    return this.pending.value;
  }

  get errors(): readonly JaneError[] {
    return this.problems.all;
  }

  get error(): JaneError | undefined {
    return this.errors[0];
  }

  setVisible = (visible: boolean): void => {
    this.change({ visible: Boolean(visible) });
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
    this.change({ choice, visible: true });
  };

  setPaint = (layerId: string, property: string, value: unknown): void => {
    const known = this.definition.layers.map(({ id }) => id);
    if (!known.includes(layerId) && !this.#awaitsLayers) {
      throw configError(this.id, unknownName('layer', layerId, known));
    }
    const paint = new Map(this.#changes.paint);
    const overrides = { ...paint.get(layerId), [property]: value };
    if (value === undefined) delete overrides[property];
    this.change({ paint: paint.set(layerId, overrides) });
  };

  setFilter = (column: string, value: FilterInput): void =>
    this.filterList.set(column, value);

  retry = (): void => this.#host.retried(this);

  reset = (): void => {
    this.#replaceChanges({});
    for (const filter of this.filters) filter.choose(undefined);
  };

  canChoose(key: string): boolean {
    return (
      this.definition.isPickOne &&
      (this.#awaitsLayers || this.#options.some((layer) => layer.key === key))
    );
  }

  change(changes: Changes): void {
    this.#replaceChanges({ ...this.#changes, ...changes });
  }

  setConfig(config: GroupConfig): void {
    if (config === this.#config) return;
    if (config['load'] !== this.#config['load']) this.#loaded = undefined;
    this.#config = config;
    this.#read();
    this.touch();
  }

  setLoaded(loaded: Dictionary): void {
    if (loaded === this.#loaded) return;
    this.#loaded = loaded;
    this.#read();
    this.touch();
  }

  /** Tells templates, the URL and the reconciler to look again. */
  touch(): void {
    this.#signal.notify();
    this.#host.changed(this);
  }

  get #options(): Layer[] {
    return this.definition.isPickOne ? this.definition.layers : [];
  }

  get #awaitsLayers(): boolean {
    const { load, layers } = this.definition;
    return load !== undefined && layers.length === 0;
  }

  #replaceChanges(changes: Changes): void {
    if (isEqual(changes, this.#changes)) return;
    this.#changes = changes;
    this.touch();
  }

  #read(): void {
    this.#definition = readGroup(
      this.#loaded ? withLoaded(this.#config, this.#loaded) : this.#config,
    );
    // Until `load` resolves, a part that looks missing may yet arrive.
    const { load, problems, filters } = this.#definition;
    this.problems.set('config', load ? [] : problems);
    this.filterList.configure(filters);
  }
}
