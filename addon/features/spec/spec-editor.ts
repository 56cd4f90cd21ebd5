import { excessOf } from './read-spec';
import { measure, MOST_CHARACTERS, type Size } from './spec-limits';
import type { MapSpec, SpecDocument, SpecError } from './spec-types';
import { applyPatches } from '../../lib/patch/apply';
import { diff } from '../../lib/patch/diff';
import { Draft } from '../../lib/patch/draft';
import { liveObject } from '../../lib/patch/live';
import type { Patch } from '../../lib/patch/types';
import type { MapSession } from '../../core/session/map-session';
import type { MapModel } from '../../core/state/map-model';
import { configError, JaneError, messageOf } from '../../lib/support/errors';
import { deepCopy, isList } from '../../lib/support/objects';
import type { Validator } from './validate/validator';
import { commit } from './commit';
import { CurrentSpec } from './current-spec';
import { newErrors, readerErrors, specError } from './refusal';
import { patchRows } from './row-patches';
import { steerView, withoutLostBasemap } from './steer-view';

/** Lets a map that is over the limit already, as with a person's file, take small patches. */
const ALLOWANCE = 100_000;

interface Applied {
  patches: readonly Patch[];
  before: SpecDocument;
  after: SpecDocument;
  inverse: Patch[];
}

/** Reads one map as a spec, and changes it by patches. */
export class SpecEditor {
  readonly current: CurrentSpec;
  readonly live: MapSpec;

  readonly #session: MapSession;
  readonly #model: MapModel;
  readonly #draft: Draft;
  readonly #sizes = new WeakMap<object, Size>();
  /** Batches that came before the validator did. */
  readonly #unchecked: Applied[] = [];
  #validator: Validator | undefined;
  #loading: Promise<void> | undefined;

  constructor(session: MapSession) {
    const model = (this.#model = session.state);
    this.#session = session;
    this.current = new CurrentSpec(model, session.id);
    model.events.on('camera', () => {
      if (session.instance ?? model.cameraModel.hasMoved)
        this.current.awaitBounds(undefined);
    });
    this.#draft = new Draft(model.runtime, {
      read: () => this.current.value,
      onWrite: () => this.current.notify(),
      submit: (patches) => {
        this.current.notify();
        this.#attempt(patches);
      },
    });
    this.live = liveObject(this.#draft);
  }

  toSpec(): MapSpec {
    this.#draft.flush();
    return deepCopy(this.current.value) as MapSpec;
  }

  assign(value: unknown): void {
    this.#draft.assign(value);
  }

  apply(patches: readonly Patch[]): Patch[] {
    this.#draft.flush();
    if (!isList(patches)) throw configError('patches', 'expected a list');
    // Before anything is copied, which a loop would not survive.
    const excess = excessOf(patches);
    if (excess) throw configError('patches', `the batch ${excess}`);
    return patchRows(this.#model, patches) ?? this.#applyToSpec(patches);
  }

  /** Empty until `loadValidator` has resolved. */
  errorsIn(spec: unknown): SpecError[] {
    const { planner, host } = this.#session;
    const options = {
      providers: planner.providers.customNames,
      // As with a style at a URL, we cannot tell what an app's own map has.
      basemap: host.makesMap ? this.#model.basemapModel.style : 'unseen',
    };
    return this.#validator?.errorsIn(spec, options) ?? [];
  }

  /** Never rejects: without a validator, the engine still refuses what it cannot draw. */
  loadValidator(): Promise<void> {
    return (this.#loading ??= this.#load());
  }

  #applyToSpec(patches: readonly Patch[]): Patch[] {
    const needsRows = patches.some((patch) =>
      String(patch?.path).includes('/join/data/'),
    );
    const read = (): SpecDocument =>
      needsRows ? this.current.withRows : this.current.value;
    const before = read();
    const after = withoutLostBasemap(before, applyPatches(before, patches));
    this.#assertSound(before, after);

    commit(this.#model, before, after);
    steerView(this.#session, before.view, after.view);
    this.current.setHeading(after);
    const inverse = diff(read(), before);
    if (!this.#validator) {
      this.#unchecked.push({ patches, before, after, inverse });
      void this.loadValidator();
    }
    return deepCopy(inverse);
  }

  #assertSound(before: SpecDocument, after: SpecDocument): void {
    const { characters } = measure(before, Infinity, this.#sizes);
    const most = Math.max(MOST_CHARACTERS, characters + ALLOWANCE);
    const excess = excessOf(after, most, this.#sizes);
    if (excess) throw configError('patches', `the result ${excess}`);
    const errors = this.#errorsBetween(before, after);
    if (errors.length > 0) throw specError('patches', errors);
  }

  /** What was wrong before is no fault of a patch. */
  #errorsBetween(before: SpecDocument, after: SpecDocument): SpecError[] {
    const errorsIn = (spec: SpecDocument): SpecError[] =>
      this.#validator
        ? this.errorsIn(spec)
        : readerErrors(spec, this.#model.builtIns);
    const errors = errorsIn(after);
    return errors.length > 0 ? newErrors(errorsIn(before), errors) : [];
  }

  /** For patches whose caller is no longer there to catch. */
  #attempt(patches: readonly Patch[]): void {
    try {
      this.apply(patches);
    } catch (error) {
      this.#model.events.emit('error', error as JaneError);
    }
  }

  async #load(): Promise<void> {
    const release = this.#model.runtime.hold('validator');
    try {
      const { loadValidator } = await import('./validate/validator');
      this.#validator = await loadValidator(this.#model.builtIns);
      this.#takeBackUnsound(this.#unchecked.splice(0));
    } catch (cause) {
      const reason = `cannot load the validator: ${messageOf(cause)}`;
      this.#model.events.emit(
        'error',
        new JaneError('engine', reason, { cause }),
      );
      this.#loading = undefined;
      this.#unchecked.length = 0;
    }
    release();
  }

  #takeBackUnsound(batches: Applied[]): void {
    const first = batches.findIndex(
      ({ before, after }) => this.#errorsBetween(before, after).length > 0,
    );
    if (first < 0) return;
    const suspects = batches.slice(first);
    for (const { inverse } of [...suspects].reverse()) this.#attempt(inverse);
    for (const { patches } of suspects) this.#attempt(patches);
  }
}
