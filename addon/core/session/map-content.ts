import type { MapSpecInput, SpecView } from '../../features/spec/spec-types';
import type {
  Basemap,
  BasemapStyle,
  LayerGroupsInput,
  SourcesInput,
} from '../config/types';
import { GivenSpec } from '../../features/spec/given-spec';
import { configError, type JaneError } from '../../lib/support/errors';
import { isEqual, isList } from '../../lib/support/objects';
import type { MapSession } from './map-session';

export interface ContentArgs {
  spec?: MapSpecInput | null;
  layerGroups?: LayerGroupsInput;
  sources?: SourcesInput;
  defaultVisible?: boolean;
  basemap?: BasemapStyle;
  basemaps?: readonly Basemap[];
  options?: Record<string, unknown>;
}

/** Puts groups, sources and basemaps into a map's state, from its spec or else its arguments. */
export class MapContent {
  readonly #session: MapSession;
  readonly #last = new Map<string, unknown>();
  #spec: GivenSpec | undefined;

  constructor(session: MapSession) {
    this.#session = session;
  }

  get view(): SpecView | undefined {
    return this.#spec?.value?.view;
  }

  /** Set while the only specs given could not be used. */
  get refusal(): JaneError | undefined {
    return this.#spec?.value ? undefined : this.#spec?.refusal;
  }

  /** With a spec, so that every patch from `@onLoad` on is checked in full. */
  get validatorLoaded(): Promise<void> | undefined {
    return this.#spec && this.#session.specEditor.loadValidator();
  }

  follow(args: ContentArgs): void {
    const session = this.#session;
    const { spec, layerGroups, defaultVisible = true } = args;
    const hasSpec = (spec ?? null) !== null;
    session.state.problems.set(
      'content',
      hasSpec && layerGroups
        ? [configError('@layerGroups', 'ignored, as the map has a @spec')]
        : [],
    );
    session.state.setDefaultVisible(defaultVisible ?? true);
    const [hasStarted, wasRefused] = [this.#last.size > 0, this.refusal];
    this.#spec = hasSpec
      ? (this.#spec ?? new GivenSpec(session, session.specEditor))
      : undefined;
    this.#spec?.follow(spec, () => {
      // A new spec takes the place of whatever patches have done.
      this.#last.clear();
      this.#mount(args);
    });
    this.#mount(args);
    // A start fails with the refusal, and so shows it.
    if (hasStarted && (wasRefused ?? this.refusal)) session.host.restart();
  }

  #mount(args: ContentArgs): void {
    const { state } = this.#session;
    const spec = this.#spec?.value;
    const offer = spec?.basemaps?.length
      ? { list: spec.basemaps as Basemap[], preferred: undefined }
      : {
          list: [...(args.basemaps ?? [])],
          preferred: args.basemap ?? (args.options?.['style'] as BasemapStyle),
        };
    const named = offer.list.find(({ id }) => id === spec?.view?.basemap);
    offer.preferred = named?.id ?? offer.preferred;
    const sources = spec?.sources ?? args.sources;
    const groups = this.#spec ? spec?.layerGroups : args.layerGroups;

    if (this.#isNew('basemaps', offer)) state.basemapModel.offer(offer);
    if (this.#isNew('sources', sources)) state.setSources(sources);
    if (this.#isNew('groups', groups)) state.groupList.list(groups);
  }

  /** An argument that is worked out again, to the same value, must not undo a patch. */
  #isNew(name: string, given: unknown): boolean {
    // Copied, as a tracked list or object changes in place.
    const value = isList(given)
      ? [...given]
      : given && { entries: Object.entries(given) };
    const isNew =
      !this.#last.has(name) || !isEqual(value, this.#last.get(name));
    this.#last.set(name, value);
    return isNew;
  }
}
