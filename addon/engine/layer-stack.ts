import { freeId } from './free-id';
import type { MountedLayer } from './mounted-layer';
import { stack, unmoved, type Anchor } from './stacking';
import type { GLMap } from './types';

/** Puts our layers in their order among a style's own, with the fewest moves. */
export class LayerStack<Group> {
  readonly #gl: GLMap;
  readonly #onUnknownBefore: (layer: MountedLayer<Group>) => void;
  #firstLabel: string | undefined;
  #runs = new Map<Anchor, MountedLayer<Group>[]>();

  constructor(
    gl: GLMap,
    onUnknownBefore: (layer: MountedLayer<Group>) => void,
  ) {
    this.#gl = gl;
    this.#onUnknownBefore = onUnknownBefore;
  }

  /** Takes every layer to draw, bottom first, and adds those not yet drawn. */
  arrange(layers: MountedLayer<Group>[]): void {
    // With nothing of ours in the style, an app may have changed it unnoticed.
    if (layers[0] && !layers.some(({ isDrawn }) => isDrawn)) {
      const others = this.#gl.getStyle()?.layers;
      this.#firstLabel = others?.find(({ type }) => type === 'symbol')?.id;
    }
    if (this.#areInPlace(layers)) {
      this.#runs = new Map([[this.#firstLabel, layers]]);
      return;
    }

    const ours = this.#assignIds(layers);
    const isForeign = (id: string | undefined): boolean =>
      id !== undefined && !ours.has(id) && Boolean(this.#gl.getLayer(id));
    const fallback = isForeign(this.#firstLabel) ? this.#firstLabel : undefined;
    let namesakes: Map<string, MountedLayer<Group>[]> | undefined;

    const under = (
      layer: MountedLayer<Group>,
    ): MountedLayer<Group> | Anchor => {
      const { before } = layer.planned;
      if (before === undefined) return fallback;
      namesakes ??= byDeclaredId(layers);
      const named = namesakes.get(before)?.filter((other) => other !== layer);
      const sibling = named?.find(({ group }) => group === layer.group);
      const target = sibling ?? (isForeign(before) ? before : named?.[0]);
      if (!target) this.#onUnknownBefore(layer);
      return target ?? fallback;
    };

    const runs = stack(layers, under, fallback);
    for (const [anchor, run] of runs) this.#arrangeRun(anchor, run);
    this.#runs = runs;
  }

  /** The usual case after a group is hidden or restyled, and quick to tell. */
  #areInPlace(layers: MountedLayer<Group>[]): boolean {
    const run = this.#runs.get(this.#firstLabel) ?? [];
    let next = 0;
    return layers.every((layer) => {
      next = run.indexOf(layer, next) + 1;
      return next > 0 && layer.isDrawn && layer.planned.before === undefined;
    });
  }

  #assignIds(layers: MountedLayer<Group>[]): Set<string> {
    const ids = new Set(layers.map(({ id }) => id));
    const isTaken = (id: string): boolean =>
      ids.has(id) || Boolean(this.#gl.getLayer(id));
    for (const layer of layers) {
      if (!layer.id) ids.add((layer.id = freeId(layer.planned.id, isTaken)));
    }
    return ids;
  }

  #arrangeRun(anchor: Anchor, run: MountedLayer<Group>[]): void {
    const staying = unmoved(this.#runs.get(anchor) ?? [], run);
    let above = anchor;
    for (const layer of [...run].reverse()) {
      if (!layer.isDrawn) layer.add(above);
      else if (!staying.has(layer)) this.#gl.moveLayer(layer.id, above);
      if (layer.isDrawn) above = layer.id;
    }
  }
}

function byDeclaredId<Group>(
  layers: MountedLayer<Group>[],
): Map<string, MountedLayer<Group>[]> {
  const namesakes = new Map<string, MountedLayer<Group>[]>();
  for (const layer of layers) {
    const { id } = layer.planned;
    namesakes.set(id, [...(namesakes.get(id) ?? []), layer]);
  }
  return namesakes;
}
