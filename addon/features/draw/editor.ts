import type {
  GeoJSONStoreFeatures,
  TerraDraw,
  TerraDrawChanges,
} from 'terra-draw';
import type { GLMap } from '../../core/engine/types';
import { Batch } from '../../lib/support/batch';
import type { Unsubscribe } from '../../lib/support/emitter';
import type { Runtime } from '../../lib/support/runtime';
import { NO_SKETCH, type DrawingModel } from './drawing-model';
import { listenToKeys } from './keys';
import { readOutline } from './read-outline';
import { geometryOf, type Kind, type Shape } from './shape';
import { createAdapter, type Terra } from './terra-adapter';
import { createModes } from './terra-modes';
import { sketchOf } from './terra-sketch';

type Id = string | number;

/**
 * Lets Terra Draw edit the model while a tool is selected. Terra Draw's own
 * store is only a scratch copy.
 */
export class Editor {
  readonly #model: DrawingModel;
  readonly #draw: TerraDraw;
  readonly #sync: Batch;
  readonly #subscriptions: Unsubscribe[];
  readonly #features = new Map<Id, GeoJSONStoreFeatures>();
  /** The shapes in Terra Draw's store, and their ids there. */
  #copied: { shapes?: readonly Shape[]; ids: Id[] } = { ids: [] };
  #isSyncing = false;

  constructor(terra: Terra, gl: GLMap, model: DrawingModel, runtime: Runtime) {
    const adapter = createAdapter(terra, gl, (changes) =>
      this.#render(changes),
    );
    const modes = createModes(terra, (isCrossing) => {
      if (!this.#isSyncing)
        model.notice.value = isCrossing ? 'drawCrossing' : undefined;
    });
    const draw = (this.#draw = new terra.TerraDraw({ adapter, modes }));
    this.#model = model;
    // Syncing is batched, as Terra Draw must not be changed from inside its own events.
    this.#sync = new Batch(runtime, () => this.#follow());

    draw.on('finish', (id, { action }) => this.#commit(id, action));
    draw.on('select', (id) => this.#select(this.#copied.ids.indexOf(id)));
    draw.on('deselect', () => this.#select(undefined));
    draw.start();
    this.#subscriptions = [
      model.events.on('controls', () => this.#sync.request()),
      listenToKeys(gl, model, adapter),
    ];
    this.#follow();
  }

  destroy(): void {
    for (const unsubscribe of this.#subscriptions) unsubscribe();
    this.#sync.cancel();
    this.#isSyncing = true;
    this.#draw.setMode('static');
    this.#draw.stop();
    this.#model.sketch.value = NO_SKETCH;
  }

  #render({ created, updated, deletedIds }: TerraDrawChanges): void {
    for (const each of [...created, ...updated])
      this.#features.set(each.id!, each);
    for (const id of deletedIds) this.#features.delete(id);
    if (!this.#isSyncing) this.#showSketch();
  }

  #showSketch(): void {
    const { sketch, notice } = this.#model;
    sketch.value = sketchOf([...this.#features.values()]);
    if (!sketch.value.outline && notice.value === 'drawCrossing')
      notice.value = undefined;
  }

  #select(index: number | undefined): void {
    if (!this.#isSyncing) this.#model.select(index);
  }

  #commit(id: Id, action: string): void {
    const model = this.#model;
    const { geometry, properties } = this.#draw.getSnapshotFeature(id)!;
    const index = this.#copied.ids.indexOf(id);
    const before = model.shapes[index];
    const shape = readOutline(properties['mode'] as Kind, geometry);

    if (shape && before) {
      const after =
        shape.kind === 'circle' ? editedCircle(before, shape, action) : shape;
      model.change(
        model.shapes.map((each, at) => (at === index ? after : each)),
        index,
      );
    } else if (shape) {
      model.change([...model.shapes, shape]);
    }
    // A drag from a midpoint continues after `finish`, so Terra Draw's copy is
    // kept whenever it still matches the model.
    const isCopyTrue = before && shape && shape.kind !== 'circle';
    this.#copied.shapes = isCopyTrue ? model.shapes : undefined;
    this.#sync.request();
  }

  #follow(): void {
    const { tool, shapes, selected } = this.#model;
    const draw = this.#draw;
    if (!tool) return;
    this.#isSyncing = true;
    if (draw.getMode() !== tool || shapes !== this.#copied.shapes) {
      draw.setMode('static');
      draw.clear();
      this.#features.clear();
      this.#copied = { shapes, ids: tool === 'edit' ? this.#copy(shapes) : [] };
      draw.setMode(tool);
    }
    const wanted = this.#copied.ids[selected ?? -1];
    for (const id of this.#copied.ids) {
      const isSelected = this.#features.get(id)?.properties['selected'];
      if (isSelected && id !== wanted) draw.deselectFeature(id);
    }
    // Terra Draw refuses a shape that reaches over the antimeridian.
    if (wanted !== undefined && draw.hasFeature(wanted))
      draw.selectFeature(wanted);
    this.#isSyncing = false;
    this.#showSketch();
  }

  #copy(shapes: readonly Shape[]): Id[] {
    const features = shapes.map((shape) => ({
      type: 'Feature' as const,
      id: this.#draw.getFeatureId(),
      properties: { mode: shape.kind },
      geometry: structuredClone(geometryOf(shape)),
    }));
    this.#draw.addFeatures(features);
    return features.map(({ id }) => id);
  }
}

/**
 * Terra Draw moves and scales a circle in Mercator. This keeps the radius
 * during a move, and the centre during a resize.
 */
function editedCircle(
  before: Shape,
  { positions, radius }: Shape,
  action: string,
): Shape {
  return action === 'dragFeature'
    ? { ...before, positions }
    : { ...before, radius };
}
