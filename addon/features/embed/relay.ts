import type { MapSession } from '../../core/session/map-session';
import { applyPatches } from '../../lib/patch/apply';
import { diff } from '../../lib/patch/diff';
import type { Patch } from '../../lib/patch/types';
import { Batch } from '../../lib/support/batch';
import { JaneError, messageOf } from '../../lib/support/errors';
import { isList } from '../../lib/support/objects';
import type { SpecError } from '../spec/index';
import type { EmbedEvent, EmbedFailure, ToPage } from './protocol';

export function failureOf(error: unknown): EmbedFailure {
  const { kind = 'config', cause } = error instanceof JaneError ? error : {};
  const errors = isList(cause) ? (cause as SpecError[]) : undefined;
  return { kind, message: messageOf(error), errors };
}

/** Takes the page's patches to one map, and the map's changes and events back. */
export class Relay {
  readonly #session: MapSession;
  readonly #post: (message: ToPage) => void;
  readonly #sync: Batch;
  /** The spec that the page's mirror is known to have. */
  #mirrored: unknown;

  constructor(session: MapSession, post: (message: ToPage) => void) {
    const { state, specEditor } = session;
    this.#session = session;
    this.#post = post;
    this.#sync = new Batch(state.runtime, () => this.#sendChanges());
    this.#mirrored = specEditor.current.value;
    post({ type: 'opened', spec: this.#mirrored });
    specEditor.current.onExpired = () => this.#sync.request();

    session.on('hover', ({ feature }) => this.emit({ type: 'hover', feature }));
    session.on('camera', () =>
      this.emit({ type: 'view-changed', view: specEditor.current.value.view! }),
    );
    session.on('loading', ({ group, isLoading }) => {
      const hasFailed = group.errors.some(({ kind }) => kind === 'data');
      if (!isLoading && group.visible && !hasFailed)
        this.emit({ type: 'data-loaded', group: group.id });
    });
    // The event is sent in a microtask, after the map's own listener has found the feature.
    session.on('click', ({ lngLat }) =>
      queueMicrotask(() => {
        const { lng, lat } = lngLat!;
        this.emit({
          type: 'click',
          lngLat: [lng, lat],
          feature: state.hovered,
        });
      }),
    );
  }

  /** Sends pending changes before the event, so that a listener reads a spec that is up to date. */
  emit(event: EmbedEvent): void {
    this.#sync.flush();
    this.#post({ type: 'event', event });
  }

  patch(patches: Patch[]): void {
    this.#sync.flush();
    try {
      const mirrored = applyPatches(this.#mirrored, patches);
      this.#session.applyPatch(patches);
      this.#mirrored = mirrored;
      this.#post({ type: 'patched' });
      // The map may have settled on something other than what was asked.
      this.#sync.request();
    } catch (error) {
      this.#post({ type: 'patched', failure: failureOf(error) });
    }
  }

  #sendChanges(): void {
    const { value } = this.#session.specEditor.current;
    const patches = diff(this.#mirrored, value);
    this.#mirrored = value;
    if (patches.length > 0) this.#post({ type: 'changed', patches });
  }
}
