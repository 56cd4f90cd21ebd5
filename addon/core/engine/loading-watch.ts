import type { Unsubscribe } from '../../lib/support/emitter';
import type { GroupModel } from '../state/group-model';
import { isStyleReady } from './internals/style-state';
import { listen } from './listen';
import type { MountedLayer } from './mounted-layer';
import type { GLMap } from './types';

/** Tells each group whether the engine is still fetching its data or tiles. */
export class LoadingWatch {
  readonly #gl: GLMap;
  readonly #layersOf: (group: GroupModel) => MountedLayer<GroupModel>[];
  readonly #stopListening: Unsubscribe;
  readonly #loading = new Set<GroupModel>();

  constructor(
    gl: GLMap,
    usersOf: (sourceId: string) => Iterable<GroupModel> | undefined,
    layersOf: (group: GroupModel) => MountedLayer<GroupModel>[],
  ) {
    this.#gl = gl;
    this.#layersOf = layersOf;
    this.#stopListening = listen(gl, {
      sourcedataloading: ({ sourceId = '' }) => {
        for (const group of usersOf(sourceId) ?? []) this.#set(group, true);
      },
      // Engines request tiles while they render, so a source is known to be
      // loaded only after a frame.
      render: () => {
        if (!isStyleReady(gl)) return;
        for (const group of this.#loading)
          this.#set(group, this.#isLoading(group));
      },
    });
  }

  /** Call after these groups were drawn. */
  update(groups: Iterable<GroupModel>): void {
    for (const group of groups) {
      const isGone = this.#layersOf(group).length === 0;
      if (isGone || this.#isLoading(group)) this.#set(group, !isGone);
    }
  }

  destroy(): void {
    this.#stopListening();
    for (const group of this.#loading) this.#set(group, false);
  }

  #isLoading(group: GroupModel): boolean {
    return this.#layersOf(group).some(({ source, isLoading }) => {
      if (isLoading || source?.feed?.isDone === false) return true;
      const id = source?.problems.length === 0 ? source.mounted?.id : undefined;
      return (
        id !== undefined &&
        Boolean(this.#gl.getSource(id)) &&
        !this.#gl.isSourceLoaded(id)
      );
    });
  }

  #set(group: GroupModel, isLoading: boolean): void {
    if (isLoading) this.#loading.add(group);
    else this.#loading.delete(group);
    group.setBusy('rendering', isLoading);
  }
}
