import { isSameView } from '../state/camera-model';
import type { GroupModel } from '../state/group-model';
import type { MapModel } from '../state/map-model';
import {
  isSameFeature,
  type Hit,
  type Mark,
} from '../../features/pointer/pointer-model';
import type { Camera } from '../state/types';
import { Batch } from '../../lib/support/batch';
import { Emitter } from '../../lib/support/emitter';
import type { JaneError } from '../../lib/support/errors';
import { ConfigCheck } from './config-check';
import { announceChanges, snapshotOf, type Snapshot } from './group-events';
import type { MapEvents } from './types';

const OWN_EVENTS: Record<keyof MapEvents, true> = {
  visibility: true,
  opacity: true,
  filter: true,
  loading: true,
  'zoom-range': true,
  basemap: true,
  camera: true,
  hover: true,
  select: true,
  error: true,
};

export function isOwnEvent(name: string): name is keyof MapEvents {
  return Object.hasOwn(OWN_EVENTS, name);
}

/**
 * Tells the app what has changed, whoever changed it. It does so in a microtask,
 * so never in the middle of a render. How a map or group starts is no change.
 */
export class Announcer extends Emitter<MapEvents> {
  /** The map's `@onError`. */
  onError: ((error: JaneError) => void) | undefined;

  readonly #model: MapModel;
  readonly #batch: Batch;
  readonly #errors: JaneError[] = [];
  readonly #snapshots = new Map<GroupModel, Snapshot>();
  readonly #marks = new Map<Mark, Hit | undefined>();
  readonly #configCheck: ConfigCheck;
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

    for (const name of ['camera', 'basemap', 'pointer'] as const)
      events.on(name, request);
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
    this.#announceMark('hover', 'hover');
    this.#announceMark('selected', 'select');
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
      const now = snapshotOf(group);
      const was = this.#snapshots.get(group) ?? { ...now, isLoading: false };
      this.#snapshots.set(group, now);
      announceChanges(this, group, was, now);
    }
  }

  #announceMark(mark: Mark, event: 'hover' | 'select'): void {
    const { pointer } = this.#model;
    const hit = pointer.hit(mark);
    if (isSameFeature(hit, this.#marks.get(mark))) return;
    this.#marks.set(mark, hit);
    this.emit(event, { feature: hit && pointer.describe(hit) });
  }
}
