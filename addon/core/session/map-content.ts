import type { Basemap, BasemapStyle } from '../config/types';
import type { MapModel } from '../state/map-model';
import type { Camera } from '../state/types';
import { isEqual, isList } from '../../lib/support/objects';
import type { MapArgs, OwnMapArgs } from './map-args';

/** What a feature puts on a map in place of the map's arguments. */
export interface ContentOverride {
  /** `@layerGroups` is ignored even when this is unset. */
  layerGroups?: MapArgs['layerGroups'] | readonly object[];
  sources?: unknown;
  basemaps?: readonly Basemap[];
  /** The id of the default basemap. */
  basemap?: string;
  camera?: Partial<Camera>;
  bounds?: readonly number[];
}

/** Puts groups, sources and basemaps into a map's state. */
export class MapContent {
  /** Takes effect at the next `mount`. */
  override: ContentOverride | undefined;

  readonly #model: MapModel;
  readonly #args: MapArgs & OwnMapArgs;
  readonly #last = new Map<string, unknown>();

  constructor(model: MapModel, args: MapArgs & OwnMapArgs) {
    this.#model = model;
    this.#args = args;
  }

  get isMounted(): boolean {
    return this.#last.size > 0;
  }

  /** Mounts only the parts that differ from those last mounted. */
  mount(): void {
    const { override } = this;
    const model = this.#model;
    // All are read, so that `{{follow}}` still follows them when an override ends.
    const { layerGroups, sources, basemap, basemaps, options, defaultVisible } =
      this.#args;
    const offer = override?.basemaps?.length
      ? { list: [...override.basemaps], preferred: undefined }
      : {
          list: [...(basemaps ?? [])],
          preferred: basemap ?? (options?.['style'] as BasemapStyle),
        };
    const named = offer.list.find(({ id }) => id === override?.basemap);
    offer.preferred = named?.id ?? offer.preferred;
    const shared = override?.sources ?? sources;
    const groups = override ? override.layerGroups : layerGroups;

    model.setDefaultVisible(defaultVisible ?? true);
    if (this.#isNew('basemaps', offer)) model.basemapModel.offer(offer);
    if (this.#isNew('sources', shared)) model.setSources(shared);
    if (this.#isNew('groups', groups)) model.groupList.list(groups);
  }

  /** Mounts every part, which undoes what code has changed in them since. */
  remount(): void {
    this.#last.clear();
    this.mount();
  }

  /** An argument that is worked out again, to the same value, must not undo a later change. */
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
