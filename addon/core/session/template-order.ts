import type { Declaration, GroupList } from '../state/group-list';
import { Batch } from '../../lib/support/batch';
import type { Runtime } from '../../lib/support/runtime';

/** Orders the groups of components as the template does, by a marker node of each. */
export class TemplateOrder {
  /** Where an element stood before an engine moved it to a corner. */
  readonly origins = new Map<Node, Node>();

  readonly #list: GroupList;
  readonly #markers = new Map<Declaration, Node>();
  readonly #batch: Batch;
  #observer: MutationObserver | undefined;

  constructor(runtime: Runtime, list: GroupList) {
    this.#list = list;
    this.#batch = new Batch(runtime, () => this.#sort());
  }

  add(declaration: Declaration, marker: Node): void {
    this.#markers.set(declaration, marker);
    if (this.#markers.size > 1) this.#batch.request();
  }

  delete(declaration: Declaration): void {
    this.#markers.delete(declaration);
    if (this.#markers.size > 1) return;
    this.#batch.cancel();
    this.#observer?.disconnect();
    this.#observer = undefined;
  }

  #sort(): void {
    const places = [...this.#markers].map(([declaration, marker]) => ({
      declaration,
      marker,
      origin: this.#originOf(marker),
    }));
    places.sort(
      (a, b) => compare(a.origin, b.origin) || compare(a.marker, b.marker),
    );
    this.#list.arrange(places.map(({ declaration }) => declaration));
    if (places[0]) this.#observer ??= this.#watchMoves(places[0].origin);
  }

  #originOf(marker: Node): Node {
    for (const [element, origin] of this.origins) {
      if (element.contains(marker)) return origin;
    }
    return marker;
  }

  /** `{{#each}}` reorders by moving nodes, and tells no component. */
  #watchMoves(node: Node): MutationObserver {
    const observer = new MutationObserver((records) => {
      const removed = records.flatMap(({ removedNodes }) => [...removedNodes]);
      if (removed.some(({ isConnected }) => isConnected)) this.#batch.request();
    });
    observer.observe(node.getRootNode(), { childList: true, subtree: true });
    return observer;
  }
}

function compare(a: Node, b: Node): number {
  if (a === b) return 0;
  return a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}
