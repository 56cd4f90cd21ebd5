import type { GroupModel } from '../state/group-model';
import { Problems } from '../state/problems';
import { Batch } from '../../lib/support/batch';
import {
  configError,
  unknownName,
  type JaneError,
} from '../../lib/support/errors';
import type { MapSession } from './map-session';

/** The arguments by which a component asks for a group. */
export interface GroupRequest {
  config?: unknown;
  for?: string | null;
  qps?: object;
  visible?: boolean | string | null;
}

/** A component's hold on a group that it names with `@for`, and on the visibility of any group. */
export class GroupReference {
  readonly #session: MapSession;
  readonly #request: GroupRequest;
  readonly #check: Batch;
  #boundQps: object | undefined;
  #followed: { group: GroupModel; visible: boolean | undefined } | undefined;

  constructor(session: MapSession, request: GroupRequest) {
    const { runtime, events } = session.state;
    const problems = new Problems(runtime, (e) => events.emit('error', e));
    this.#session = session;
    this.#request = request;
    // Deferred, as a component further down the template may declare the group.
    this.#check = new Batch(runtime, () =>
      problems.set('request', this.#problems),
    );
  }

  /** Undefined with a `@config`, which wins over `@for`. */
  get group(): GroupModel | undefined {
    const { config, for: name } = this.#request;
    if (config || !name) return undefined;
    return this.#session.state.groupList.named(String(name));
  }

  /** Takes the group that the component's own config declares, if there is one. */
  update(declared: GroupModel | undefined): void {
    const named = this.group;
    const qps = this.#request.qps ?? undefined;
    // With no `@qps` of its own, it leaves the group bound as another component has it.
    if (named && (qps ?? this.#boundQps))
      this.#session.urls.bindGroup(named.id, qps, () => named);
    this.#boundQps = qps;
    this.#followVisible(declared ?? named);
    this.#check.request();
  }

  destroy(): void {
    this.#check.cancel();
  }

  /** The first value is where the group starts, unless a link says otherwise. Later ones set it. */
  #followVisible(group: GroupModel | undefined): void {
    const given = this.#request.visible ?? undefined;
    // A query param with no boolean default arrives as text.
    const visible =
      given === undefined ? given : Boolean(given) && given !== 'false';
    const last = this.#followed;
    this.#followed = group && { group, visible };
    if (!group) return;

    if (group === last?.group) {
      if (visible !== last.visible)
        group.setVisible(visible ?? group.defaultVisible);
    } else if (visible !== undefined) {
      const linked = this.#session.urls.isBound
        ? group.changes.visible
        : undefined;
      // A value that came from the link is no default, or the link would drop it.
      if (linked !== visible) group.startAs(visible, linked);
    }
  }

  /** An argument that is there, but has no value yet, is still on its way. */
  get #problems(): JaneError[] {
    const request = this.#request;
    if (!('config' in request || 'for' in request))
      return [configError('LayerGroup', 'expected @config, or an id in @for')];
    if (request.config || !request.for || this.group) return [];
    const known = this.#session.state.groupList.listed.map(({ id }) => id);
    return [
      configError('@for', unknownName('layer group', request.for, known)),
    ];
  }
}
