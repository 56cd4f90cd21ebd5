import { isSameView } from '../state/camera-model';
import type { GroupModel } from '../state/group-model';
import type { MapModel } from '../state/map-model';
import type { Camera } from '../state/types';
import { Batch } from '../../lib/support/batch';
import { Emitter } from '../../lib/support/emitter';
import type { JaneError } from '../../lib/support/errors';
import { ConfigCheck } from './config-check';
import { announceChanges, snapshotOf, type Snapshot } from './group-events';
import type { MapEvents } from './types';

const CORE_EVENTS: (keyof MapEvents)[] = [
  'visibility',
  'opacity',
  'filter',
  'loading',
  'zoom-range',
  'basemap',
  'camera',
  'error',
];

/**
 * Tells the app what has changed, whoever changed it. It does so in a microtask,
 * so never in the middle of a render. The starting state of a map or group is
 * not announced.
 */
export class Announcer extends Emitter<MapEvents> {
  /** The map's `@onError`. */
  onError: ((error: JaneError) => void) | undefined;

  readonly #model: MapModel;
  readonly #batch: Batch;
  readonly #errors: JaneError[] = [];
  readonly #snapshots = new Map<GroupModel, Snapshot>();
  readonly #configCheck: ConfigCheck;
  readonly #names = new Set<string>(CORE_EVENTS);
  readonly #ofFeatures: (() => void)[] = [];
  #dirty = new Set<GroupModel>();
  #camera: Camera | undefined;
  #basemap: { id: string | undefined } | undefined;
  #isStopped = false;

  constructor(model: MapModel) {
    super();
    const { events } = model;
    const request = (): void => this.#batch.request();
    this.#model = model;
    this.#batch = new Batch(model.runtime, () => this.#announce());
    this.#configCheck = new ConfigCheck(model);

    for (const name of ['camera', 'basemap'] as const) events.on(name, request);
    for (const name of [
      'group-added',
      'group-changed',
      'group-status',
    ] as const) {
      events.on(name, (group) => {
        this.#dirty.add(group);
        request();
      });
    }
    events.on('group-removed', (group) => {
      this.#dirty.delete(group);
      this.#snapshots.delete(group);
    });
    events.on('error', (error) => {
      this.#errors.push(error);
      request();
    });
  }

  /** False for the name of an engine's event. */
  announces(name: string): name is keyof MapEvents {
    return this.#names.has(name);
  }

  /** Adds a feature's events. Calling the result schedules `announce`, which emits those that are due. */
  include(names: (keyof MapEvents)[], announce: () => void): () => void {
    for (const name of names) this.#names.add(name);
    this.#ofFeatures.push(announce);
    return () => this.#batch.request();
  }

  stop(): void {
    this.#isStopped = true;
    this.#configCheck.stop();
  }

  #announce(): void {
    if (this.#isStopped) return;
    const isHeard = Boolean(this.onError) || this.has('error');
    if (isHeard) void this.#configCheck.start();
    for (const error of this.#errors.splice(0)) {
      if (!isHeard) console.error(error);
      this.onError?.(error);
      this.emit('error', error);
    }
    this.#announceView();
    this.#announceGroups();
    for (const announce of this.#ofFeatures) announce();
  }

  #announceView(): void {
    const { basemap: id, cameraModel } = this.#model;
    const before = this.#basemap;
    this.#basemap = { id };
    if (before && before.id !== id) this.emit('basemap', { id });

    const { current, home } = cameraModel;
    if (isSameView(current, this.#camera ?? home)) return;
    this.#camera = current;
    for (const [group, { visible }] of this.#snapshots)
      if (visible) this.#dirty.add(group);
    this.emit('camera', current);
  }

  #announceGroups(): void {
    const dirty = this.#dirty;
    this.#dirty = new Set();
    for (const group of dirty) {
      const now = this.#model.runtime.untracked(() => snapshotOf(group));
      const was = this.#snapshots.get(group) ?? { ...now, isLoading: false };
      this.#snapshots.set(group, now);
      announceChanges(this, group, was, now);
    }
  }
}
