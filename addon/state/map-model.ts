import type { Source } from '../config/normal-form';
import { readSources } from '../config/read-sources';
import type { Basemap } from '../config/types';
import { Emitter } from '../support/emitter';
import { configError, JaneError, unknownName } from '../support/errors';
import { Cell, type Runtime } from '../support/runtime';
import { BasemapModel } from './basemap-model';
import { CameraModel } from './camera-model';
import type { StateEvents } from './events';
import { GroupList } from './group-list';
import type { GroupHost, GroupModel } from './group-model';
import { Problems } from './problems';
import type { Camera, MapState } from './types';

export class MapModel implements MapState {
  readonly runtime: Runtime;
  readonly events: StateEvents = new Emitter();
  readonly problems: Problems;
  readonly groupHost: GroupHost;
  readonly groupList: GroupList;
  readonly basemapModel: BasemapModel;
  readonly cameraModel: CameraModel;

  readonly #sources: Cell<ReadonlyMap<string, Source>>;
  #defaultVisible = true;

  constructor(runtime: Runtime) {
    const { events } = this;
    const failed = (error: JaneError): void => events.emit('error', error);

    this.runtime = runtime;
    this.#sources = new Cell<ReadonlyMap<string, Source>>(runtime, new Map());
    this.problems = new Problems(runtime, failed);
    this.groupHost = {
      runtime,
      defaultVisible: () => this.#defaultVisible,
      changed: (group) => events.emit('group-changed', group),
      retried: (group) => events.emit('group-retried', group),
      failed,
    };
    this.groupList = new GroupList(this.groupHost, events, this.problems);
    this.basemapModel = new BasemapModel(runtime, events);
    this.cameraModel = new CameraModel(runtime, events);
  }

  get groups(): readonly GroupModel[] {
    return this.groupList.all;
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

  setBasemap = (id: string): void => this.basemapModel.choose(id);

  setCamera = (camera: Partial<Camera>): void => this.cameraModel.move(camera);

  reset = (): void => {
    for (const group of this.groups) group.reset();
    this.basemapModel.choose(undefined);
    this.cameraModel.move(undefined);
    this.events.emit('reset');
  };

  /** Sorts some groups into draw order, and brings every `rank` up to date. */
  inOrder(groups: Iterable<GroupModel>): GroupModel[] {
    void this.groupList.all;
    return [...groups].sort((a, b) => a.rank - b.rank);
  }

  setDefaultVisible(visible: boolean): void {
    if (visible === this.#defaultVisible) return;
    this.#defaultVisible = visible;
    for (const group of this.groups) group.touch();
  }

  setSources(input: unknown): void {
    const problems: JaneError[] = [];
    this.#sources.value = readSources(
      input,
      '@sources',
      (path, reason) => void problems.push(configError(path, reason)),
    );
    this.problems.set('sources', problems);
    this.events.emit('sources');
  }
}
