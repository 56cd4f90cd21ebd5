import { Emitter } from '../../lib/support/emitter';
import { dataError, JaneError } from '../../lib/support/errors';
import { LatestRequest } from '../../lib/support/request';
import { Cell, type Runtime } from '../../lib/support/runtime';
import { viewAt, type Hierarchy, type Place, type View } from './view';

export type Cause = 'person' | 'link' | 'config';

/** Where in the hierarchy we are. The old view stays until the next has loaded. */
export class Navigation {
  readonly view: Cell<View | undefined>;
  readonly isLoading: Cell<boolean>;
  readonly error: Cell<JaneError | undefined>;
  readonly events = new Emitter<{
    shown: { view: View; cause: Cause; hasMoved: boolean };
    failed: JaneError;
  }>();
  /**
   * The place that the link holds. A person's step is recorded only once it has
   * loaded, so a failed step leaves no history entry.
   */
  place: Place | undefined;

  readonly #request: LatestRequest<[Hierarchy, Place | undefined], View>;
  #hierarchy: Hierarchy | undefined;
  #wanted: Place | undefined;
  #cause: Cause = 'config';

  constructor(runtime: Runtime) {
    this.view = new Cell<View | undefined>(runtime, undefined);
    this.isLoading = new Cell(runtime, false);
    this.error = new Cell<JaneError | undefined>(runtime, undefined);
    this.#request = new LatestRequest(
      runtime,
      (input) => viewAt(...input),
      () => this.#settle(),
    );
  }

  configure(hierarchy: Hierarchy): void {
    this.#hierarchy = hierarchy;
    if (this.#request.isPending) this.#ask(this.#wanted, this.#cause);
    else this.#ask(this.place, 'config');
  }

  /** Shows nothing until it is configured again. */
  stop(error?: JaneError): void {
    this.#request.expire();
    this.#hierarchy = this.view.value = undefined;
    this.isLoading.value = false;
    this.#fail(error);
  }

  follow(place: Place | undefined): void {
    this.place = place;
    this.#ask(place, 'link');
  }

  go(place: Place | undefined): void {
    this.#ask(placeOf(place), 'person');
  }

  /**
   * Goes up one level, and returns whether it could. A step down that is still
   * loading is cancelled instead.
   */
  up(): boolean {
    const path = this.view.peek()?.path ?? [];
    const isLeaving = this.#request.isPending && this.#cause === 'person';
    if (path.length === 0 && !isLeaving) return false;
    const isGoingUp = (above: Place): boolean =>
      above.level === this.#wanted?.level;
    const callsOff = isLeaving && this.#wanted && !path.some(isGoingUp);
    this.go(path.at(callsOff ? -1 : -2));
    return true;
  }

  retry(): void {
    this.#ask(this.#wanted, this.#cause);
  }

  #ask(place: Place | undefined, cause: Cause): void {
    const request = this.#request;
    [this.#wanted, this.#cause] = [place, cause];
    if (!this.#hierarchy) return;
    if (request.failure) request.expire();
    request.ask([this.#hierarchy, place]);
    this.error.value = undefined;
    this.isLoading.value = request.isPending;
  }

  #settle(): void {
    const { value: view, failure } = this.#request;
    const cause = this.#cause;
    this.isLoading.value = false;
    if (failure || !view) {
      const error = failure?.cause;
      if (cause === 'config') this.view.value = undefined;
      return this.#fail(
        error instanceof JaneError ? error : dataError('@levels', error),
      );
    }

    const hasMoved = view.key !== this.view.peek()?.key;
    if (cause === 'person' && hasMoved) this.place = placeOf(view.path.at(-1));
    this.view.value = view;
    this.events.emit('shown', { view, cause, hasMoved });
  }

  #fail(error: JaneError | undefined): void {
    if (error?.message === this.error.peek()?.message) return;
    this.error.value = error;
    if (error) this.events.emit('failed', error);
  }
}

function placeOf(region: Place | undefined): Place | undefined {
  return region && { level: region.level, id: region.id };
}
