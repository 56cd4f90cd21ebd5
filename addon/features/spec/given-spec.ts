import type { GroupConfig } from '../../core/config/read-group';
import { readList } from '../../core/config/read-list';
import type { Basemap } from '../../core/config/types';
import type { MapSession } from '../../core/session/map-session';
import { checkOutline, excessOf } from './read-spec';
import type { SpecDocument, SpecView } from './spec-types';
import { applyPatches } from '../../lib/patch/apply';
import { diff } from '../../lib/patch/diff';
import { configError, type JaneError } from '../../lib/support/errors';
import { deepCopy, isEqual } from '../../lib/support/objects';
import { imposeState } from './group-state';
import { errorsFrom, specError } from './refusal';
import type { SpecEditor } from './spec-editor';
import { cameraIn, steerView } from './steer-view';

/** A map's `@spec`: the last one that could be used, and what a new one changes. */
export class GivenSpec {
  /** Our own copy. It shares its unchanged parts with the one before. */
  value: SpecDocument | undefined;
  /** Why the latest could not be used. */
  refusal: JaneError | undefined;

  readonly #session: MapSession;
  readonly #editor: SpecEditor;

  constructor(session: MapSession) {
    this.#session = session;
    this.#editor = session.specEditor;
    // `@layerGroups` is ignored even if no spec can be used.
    session.content.override = {};
  }

  follow(input: unknown): void {
    const previous = this.value;
    this.refusal = refusalOf(input);
    if (this.refusal) return this.#report(previous && this.refusal);

    const next = previous
      ? applyPatches(previous, diff(previous, input))
      : deepCopy(input as SpecDocument);
    void this.#editor.loadValidator().then(() => this.#validate());
    if (next === previous) return;
    this.value = next;
    this.#editor.current.setHeading(next);
    this.#mount(next);
    if (previous) this.#overrule(previous, next);
    else this.#startAt(next.view);
  }

  /** A new spec takes the place of whatever patches have done. */
  #mount({ layerGroups, sources, basemaps, view }: SpecDocument): void {
    const { content } = this.#session;
    content.override = {
      layerGroups,
      sources,
      basemaps: basemaps as Basemap[] | undefined,
      basemap: view?.basemap,
      camera: cameraIn(view),
      bounds: view?.bounds,
    };
    content.remount();
  }

  /** A link wins over the first spec, even one that comes after the GL map. */
  #startAt(view: SpecView | undefined): void {
    const { state, instance } = this.#session;
    const { cameraModel } = state;
    for (const { spec } of state.builtIns.pieces.map)
      spec?.start?.(state, { ...view });
    cameraModel.setHome(cameraIn(view));
    if (cameraModel.hasMoved) return;
    if (!instance) this.#editor.current.awaitBounds(view?.bounds);
    else if (view?.bounds) instance.fitBounds(view.bounds, { animate: false });
    else if (view) instance.jumpTo(cameraIn(view));
  }

  /** A person's changes stay, except to the values that the new spec also changes. */
  #overrule(previous: SpecDocument, next: SpecDocument): void {
    const { state } = this.#session;
    const [before, after] = [previous, next].map(
      ({ layerGroups }) =>
        new Map(readList(layerGroups).configs.map((each) => [each.id, each])),
    ) as [Map<string, GroupConfig>, Map<string, GroupConfig>];
    for (const [id, config] of after) {
      const [was, group] = [before.get(id), state.findGroup(id)];
      if (group && was && was !== config) imposeState(group, was, config);
    }

    const shared = (ids: Iterable<string>): string[] =>
      [...ids].filter((id) => before.has(id) && after.has(id));
    if (!isEqual(shared(before.keys()), shared(after.keys())))
      state.groupList.setCustomOrder([]);

    state.cameraModel.setHome(cameraIn(next.view));
    steerView(this.#session, previous.view, next.view);
  }

  #validate(): void {
    if (this.refusal) return;
    const errors = this.#editor.errorsIn(this.value);
    this.#report(errors.length > 0 ? specError('@spec', errors) : undefined);
  }

  #report(error: JaneError | undefined): void {
    this.#session.state.problems.set('spec', error ? [error] : []);
  }
}

function refusalOf(input: unknown): JaneError | undefined {
  const excess = excessOf(input);
  if (excess) return configError('@spec', `the spec ${excess}`);
  const errors = errorsFrom((reject) => checkOutline(input, 'spec', reject));
  return errors.length > 0 ? specError('@spec', errors) : undefined;
}
