import type { Source } from '../config/normal-form';
import type { GroupConfig } from '../config/read-group';
import { readSources } from '../config/read-sources';
import type { GroupReader, Readers } from '../config/readers';
import type { Basemap, LayerGroupInput } from '../config/types';
import { Emitter } from '../../lib/support/emitter';
import { configError, JaneError, unknownName } from '../../lib/support/errors';
import { isEqual, mixIn, type Dictionary } from '../../lib/support/objects';
import { Cell, type Runtime } from '../../lib/support/runtime';
import { BasemapModel } from './basemap-model';
import { CameraModel } from './camera-model';
import type { StateEvents } from './events';
import { GroupList } from './group-list';
import { GroupModel, type GroupHost } from './group-model';
import type { Piece } from './piece';
import { Problems } from './problems';
import type { Camera, MapState } from './types';

/** Every piece of state, by what owns it. */
export interface Pieces {
  group: readonly Piece<GroupModel>[];
  map: readonly Piece<MapModel>[];
}

/** What a feature adds to a map's state. */
export interface StateFeature {
  /** Reads the keys that the feature adds to a group's config. */
  config?: GroupReader;
  /** Returns a subclass with members to add to each group. Runs once for each map. */
  extendGroup?(Base: typeof GroupModel, host: GroupHost): typeof GroupModel;
  /** State that each group has. */
  groupPieces?: readonly Piece<GroupModel>[];
  /** State that the map has once. */
  mapPieces?: readonly Piece<MapModel>[];
  /** Returns members to add to `map.state`. Runs once for each map. */
  extendState?(model: MapModel): object;
}

/** The part of the built-ins that state needs. */
export interface StateBuiltIns extends Readers {
  features: readonly StateFeature[];
  /** Those of the core and of `features`, from `piecesOf`. */
  pieces: Pieces;
}

export class MapModel implements MapState {
  readonly runtime: Runtime;
  readonly builtIns: StateBuiltIns;
  readonly events: StateEvents = new Emitter();
  readonly problems: Problems;
  readonly groupList: GroupList;
  readonly basemapModel: BasemapModel;
  readonly cameraModel: CameraModel;

  /** `@sources`, as it was given. */
  sourcesInput: unknown;

  readonly #sources: Cell<ReadonlyMap<string, Source>>;
  readonly #changes: Cell<Dictionary>;
  #defaultVisible = true;

  constructor(runtime: Runtime, builtIns: StateBuiltIns) {
    const { events } = this;
    const failed = (error: JaneError): void => events.emit('error', error);

    this.runtime = runtime;
    this.builtIns = builtIns;
    this.#sources = new Cell<ReadonlyMap<string, Source>>(runtime, new Map());
    this.#changes = new Cell(runtime, {});
    this.problems = new Problems(runtime, failed);
    const host: GroupHost = {
      runtime,
      builtIns,
      pieces: builtIns.pieces.group,
      events,
      defaultVisible: () => this.#defaultVisible,
      zoom: () => this.camera.zoom,
      sharedSources: () => this.sources,
    };
    const Group = builtIns.features.reduce(
      (Base, feature) => feature.extendGroup?.(Base, host) ?? Base,
      GroupModel,
    );
    this.groupList = new GroupList(host, Group, this.problems);
    this.basemapModel = new BasemapModel(runtime, events);
    this.cameraModel = new CameraModel(runtime, events);
    for (const feature of builtIns.features)
      mixIn(this, feature.extendState?.(this));
    for (const piece of builtIns.pieces.map)
      piece.watch?.(this, () => events.emit('map-changed'));
  }

  /** What a person changed, for the pieces of state that have no model of their own. */
  get changes(): Dictionary {
    return this.#changes.value;
  }

  get groups(): readonly GroupModel[] {
    return this.groupList.listed;
  }

  /** The map's `@sources`, which any group may use. */
  get sources(): ReadonlyMap<string, Source> {
    return this.#sources.value;
  }

  get basemaps(): readonly Basemap[] {
    return this.basemapModel.list;
  }

  get basemap(): string | undefined {
    return this.basemapModel.current?.id;
  }

  get camera(): Camera {
    return this.cameraModel.current;
  }

  findGroup = (id: string): GroupModel | undefined => this.groupList.find(id);

  group = (id: string): GroupModel => {
    const group = this.findGroup(id);
    if (group) return group;
    const known = this.groups.map((group) => group.id);
    throw new JaneError('config', unknownName('layer group', id, known));
  };

  moveGroup = (id: string, index: number): void =>
    this.groupList.move(this.group(id), index);

  addGroup = (config: LayerGroupInput): GroupModel =>
    this.groupList.add(config as GroupConfig);

  removeGroup = (id: string): void => {
    this.groupList.remove(this.group(id));
    this.events.emit('group-discarded', id);
  };

  setBasemap = (id: string): void => this.basemapModel.switchTo(id);

  addBasemap = (basemap: Basemap): void => this.basemapModel.add(basemap);

  removeBasemap = (id: string): void => this.basemapModel.remove(id);

  setCamera = (camera: Partial<Camera>): void => this.cameraModel.move(camera);

  reset = (): void => {
    for (const group of this.groups) group.reset();
    for (const piece of this.builtIns.pieces.map) piece.reset?.(this);
    this.events.emit('reset');
  };

  change(changes: Dictionary): void {
    const next = { ...this.#changes.peek(), ...changes };
    if (isEqual(next, this.#changes.peek())) return;
    this.#changes.value = next;
    this.events.emit('map-changed');
  }

  /** Sorts some groups into draw order, and brings every `rank` up to date. */
  inOrder(groups: Iterable<GroupModel>): GroupModel[] {
    void this.groupList.all;
    return [...groups].sort((a, b) => a.rank - b.rank);
  }

  setDefaultVisible(visible: boolean): void {
    if (visible === this.#defaultVisible) return;
    this.#defaultVisible = visible;
    for (const group of this.groupList.all) group.touch();
  }

  setSources(input: unknown): void {
    const problems: JaneError[] = [];
    this.sourcesInput = input;
    this.#sources.value = readSources(
      input,
      '@sources',
      this.builtIns,
      (path, reason) => void problems.push(configError(path, reason)),
    );
    this.problems.set('sources', problems);
    this.events.emit('sources');
  }
}
