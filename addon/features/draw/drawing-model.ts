import { Emitter } from '../../lib/support/emitter';
import { isEqual } from '../../lib/support/objects';
import { Cell, type Runtime } from '../../lib/support/runtime';
import type { Kind, Outline, Shape } from './shape';

export type Tool = Kind | 'edit';
export type Notice = 'drawCrossing' | 'drawRemoved' | 'drawFailed';

/** A sketch is the shape that is being drawn or dragged, before it becomes part of the drawing. */
export interface Sketch {
  /** The outline being drawn, or the selected shape's as it is dragged. */
  outline?: Outline;
  /** The outline as a shape, once it has enough corners to be measured. */
  shape?: Shape;
  handles: { geometry: Outline; isMidpoint: boolean }[];
}

export const NO_SKETCH: Sketch = { handles: [] };
const UNDO_STEPS = 100;

interface History {
  past: (readonly Shape[])[];
  shapes: readonly Shape[];
  future: (readonly Shape[])[];
}

/** A drawing and its history. It needs neither a GL map nor Terra Draw. */
export class DrawingModel {
  readonly events = new Emitter<{ shapes: void; controls: void }>();
  readonly sketch: Cell<Sketch>;
  readonly notice: Cell<Notice | undefined>;

  readonly #history: Cell<History>;
  readonly #tool: Cell<Tool | undefined>;
  readonly #selected: Cell<number | undefined>;

  constructor(runtime: Runtime) {
    this.sketch = new Cell(runtime, NO_SKETCH);
    this.notice = new Cell<Notice | undefined>(runtime, undefined);
    this.#history = new Cell<History>(runtime, {
      past: [],
      shapes: [],
      future: [],
    });
    this.#tool = new Cell<Tool | undefined>(runtime, undefined);
    this.#selected = new Cell<number | undefined>(runtime, undefined);
  }

  get shapes(): readonly Shape[] {
    return this.#history.value.shapes;
  }

  get tool(): Tool | undefined {
    return this.#tool.value;
  }

  /** An index into `shapes`. */
  get selected(): number | undefined {
    return this.#selected.value;
  }

  get canUndo(): boolean {
    return this.#history.value.past.length > 0;
  }

  get canRedo(): boolean {
    return this.#history.value.future.length > 0;
  }

  use(tool: Tool | undefined): void {
    this.#tool.value = tool;
    this.select(undefined);
  }

  select(index: number | undefined): void {
    this.#selected.value = index;
    this.notice.value = undefined;
    this.events.emit('controls');
  }

  /** Starts from these shapes, with nothing to undo. */
  open(shapes: readonly Shape[]): void {
    this.#go({ past: [], shapes, future: [] });
  }

  /** Replaces the shapes, as one step that `undo` can reverse. */
  change(shapes: readonly Shape[], selected?: number): void {
    if (isEqual(shapes, this.shapes)) return;
    const past = [...this.#history.value.past, this.shapes].slice(-UNDO_STEPS);
    this.#go({ past, shapes, future: [] }, selected);
  }

  deleteSelected = (): void => {
    this.#keep(this.shapes.filter((_, index) => index !== this.selected));
  };

  clear = (): void => this.#keep([]);

  undo = (): void => {
    const { past, shapes, future } = this.#history.value;
    if (!this.canUndo) return;
    this.#go({
      past: past.slice(0, -1),
      shapes: past.at(-1)!,
      future: [shapes, ...future],
    });
  };

  redo = (): void => {
    const { past, shapes, future } = this.#history.value;
    if (!this.canRedo) return;
    this.#go({
      past: [...past, shapes],
      shapes: future[0]!,
      future: future.slice(1),
    });
  };

  #keep(shapes: Shape[]): void {
    if (shapes.length === this.shapes.length) return;
    this.change(shapes);
    this.notice.value = 'drawRemoved';
  }

  #go(history: History, selected?: number): void {
    this.#history.value = history;
    this.select(selected);
    this.events.emit('shapes');
  }
}
