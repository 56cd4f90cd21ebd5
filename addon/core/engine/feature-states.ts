import type { GroupModel } from '../state/group-model';
import type { MapModel } from '../state/map-model';
import type { Hit, Mark } from '../../features/pointer/pointer-model';
import { Batch } from '../../lib/support/batch';
import type { Unsubscribe } from '../../lib/support/emitter';
import { isEqual, textOf } from '../../lib/support/objects';
import { hitOf } from './hits';
import { isStyleReady } from './internals/style-state';
import { listen } from './listen';
import type { MountedLayer } from './mounted-layer';
import type { FeatureTarget, GLMap } from './types';

type Drawn = MountedLayer<GroupModel>;
type Place = Omit<FeatureTarget, 'id'>;

const MARKS: Mark[] = ['hover', 'selected'];

/** Writes joined values, hover and selection to the engine's feature state. */
export class FeatureStates {
  readonly #gl: GLMap;
  readonly #model: MapModel;
  readonly #layersOf: (group: GroupModel) => Drawn[];
  readonly #batch: Batch;
  readonly #subscriptions: Unsubscribe[];
  /** The groups with a join on the map, and the layers that their values were written for. */
  readonly #joined = new Map<GroupModel, Drawn[]>();
  readonly #dirty = new Map<GroupModel, Set<string>>();
  readonly #marked = new Map<Mark, FeatureTarget>();
  #hasNewTiles = false;
  #isSelectionStale = false;

  constructor(
    gl: GLMap,
    model: MapModel,
    layersOf: (group: GroupModel) => Drawn[],
    onWritten: () => void,
  ) {
    this.#gl = gl;
    this.#model = model;
    this.#layersOf = layersOf;
    this.#batch = new Batch(model.runtime, () => {
      if (!isStyleReady(gl)) return;
      this.#write();
      onWritten();
    });
    this.#subscriptions = [
      model.events.on('join', ({ group, keys }) =>
        this.#markDirty(group, keys),
      ),
      model.events.on('pointer', () => this.#onPointer()),
      listen(gl, {
        sourcedata: () => (this.#hasNewTiles = true),
        render: () => this.#readNewTiles(),
        idle: () => {
          if (this.#isSelectionStale) this.#findSelection(true);
          this.#isSelectionStale = false;
        },
      }),
    ];
  }

  /** Call this after these groups were drawn, as a new source has no feature state yet. */
  update(groups: Iterable<GroupModel>): void {
    for (const group of groups) {
      const { join } = group;
      const layers = this.#layersOf(group).filter(
        ({ planned }) =>
          planned.sourceId === join?.join.source && !planned.isHighlight,
      );
      const known = this.#joined.get(group);
      this.#isSelectionStale ||=
        this.#model.pointer.address('selected')?.group === group.id;
      if (!join || layers.length === 0) this.#joined.delete(group);
      else this.#joined.set(group, layers);
      if (join && !isEqual(known, layers))
        this.#markDirty(group, join.featureKeys);
    }
    this.#hasNewTiles = true;
    this.#write();
  }

  /** Gives another map, whose sources have the same ids, the same joins and selection. */
  copyTo(gl: GLMap): void {
    for (const group of this.#joined.keys())
      this.#writeJoin(gl, group, group.join?.featureKeys ?? []);
    const selected = this.#marked.get('selected');
    if (selected) gl.setFeatureState(selected, { selected: true });
  }

  destroy(): void {
    this.#batch.cancel();
    for (const unsubscribe of this.#subscriptions) unsubscribe();
    if (isStyleReady(this.#gl))
      for (const mark of MARKS) this.#writeMark(mark, undefined);
  }

  #markDirty(group: GroupModel, keys: Iterable<string>): void {
    if (!this.#joined.has(group)) return;
    const dirty = this.#dirty.get(group) ?? new Set();
    for (const key of keys) dirty.add(key);
    this.#dirty.set(group, dirty);
    this.#batch.request();
  }

  #onPointer(): void {
    const { pointer } = this.#model;
    if (pointer.address('selected') && !pointer.hit('selected'))
      this.#hasNewTiles = true;
    this.#batch.request();
  }

  #write(): void {
    for (const [group, keys] of this.#dirty)
      this.#writeJoin(this.#gl, group, keys);
    this.#dirty.clear();
    for (const mark of MARKS)
      this.#writeMark(mark, this.#model.pointer.hit(mark));
  }

  #writeJoin(gl: GLMap, group: GroupModel, keys: Iterable<string>): void {
    const places = placesOf(this.#joined.get(group) ?? []);
    for (const id of keys) {
      const values = group.join?.valuesOfFeature(id) ?? {};
      for (const place of places) gl.setFeatureState({ ...place, id }, values);
    }
  }

  #writeMark(mark: Mark, hit: Hit | undefined): void {
    const gl = this.#gl;
    const layer = hit && this.#drawnLayer(hit.group, hit.layer);
    const target =
      layer && hit.id !== undefined
        ? { ...placeOf(layer), id: hit.id }
        : undefined;
    const previous = this.#marked.get(mark);
    if (
      previous &&
      !isEqual(previous, target) &&
      gl.getSource(previous.source)
    ) {
      gl.setFeatureState(previous, { [mark]: false });
    }
    if (target) gl.setFeatureState(target, { [mark]: true });
    if (target) this.#marked.set(mark, target);
    else this.#marked.delete(mark);
  }

  /**
   * Reads newly loaded tiles for the keys of joined features, and for a feature
   * that a link selected.
   */
  #readNewTiles(): void {
    if (!this.#hasNewTiles || !isStyleReady(this.#gl)) return;
    this.#hasNewTiles = false;
    const featuresIn = ({
      source,
      sourceLayer,
    }: Place): ReturnType<GLMap['querySourceFeatures']> =>
      this.#gl.querySourceFeatures(source, { sourceLayer });

    for (const [group, layers] of this.#joined) {
      if (layers[0]?.planned.source?.spec.type === 'geojson') continue;
      const ids = placesOf(layers)
        .flatMap(featuresIn)
        .flatMap(({ id }) => id ?? []);
      group.join?.meetFeatures(new Set(ids.map(String)), false);
    }

    this.#findSelection(false);
  }

  /**
   * Looks in the loaded tiles for the selected feature. With `again` it looks
   * even if the feature was found before, as its data may have changed.
   */
  #findSelection(again: boolean): void {
    const { pointer } = this.#model;
    const address =
      again || !pointer.hit('selected')
        ? pointer.address('selected')
        : undefined;
    const layer = address && this.#drawnLayer(address.group, address.layer);
    if (!layer?.planned.interaction.selects) return;
    const { source, sourceLayer } = placeOf(layer);
    const found = this.#gl
      .querySourceFeatures(source, { sourceLayer })
      .find((feature) => hitOf(layer, feature).key === address?.key);
    if (found) pointer.mark('selected', hitOf(layer, found));
  }

  #drawnLayer(groupId: string, key: string): Drawn | undefined {
    const group = this.#model.findGroup(groupId);
    // A custom layer has no source to hold state.
    return (
      group &&
      this.#layersOf(group).find(
        ({ planned, custom }) => planned.key === key && !custom,
      )
    );
  }
}

export function placeOf({ source, planned }: Drawn): Place {
  return {
    source: source?.mounted?.id ?? planned.sourceId ?? '',
    sourceLayer: textOf(planned.spec['source-layer']),
  };
}

function placesOf(layers: Drawn[]): Place[] {
  return [
    ...new Map(
      layers.map(placeOf).map((place) => [JSON.stringify(place), place]),
    ).values(),
  ];
}
