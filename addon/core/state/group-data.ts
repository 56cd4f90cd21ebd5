import type { Group } from '../config/normal-form';
import { valueIn } from '../../lib/joins/cells';
import { colorOf } from '../../lib/joins/scale';
import type { JoinRow, Scale } from '../../lib/joins/types';
import type { JaneError } from '../../lib/support/errors';
import { isEqual } from '../../lib/support/objects';
import { ONE_PAGE_WARNING } from '../../lib/support/one-page';
import { Cell, type Runtime } from '../../lib/support/runtime';
import { JoinModel } from '../../features/choropleth/join-model';

interface DataHost {
  id: string;
  runtime: Runtime;
  onFeatures: (keys: Iterable<string>) => void;
  onEdition: () => void;
}

/** A group's joined table, and the colours last worked out for it. */
export class GroupData {
  readonly join: Cell<JoinModel | undefined>;
  readonly scale: Cell<Scale | undefined>;
  /** What was skipped or looks wrong in its files. */
  readonly warnings: Cell<readonly string[]>;
  /** Whether a server sent only some of its features. */
  readonly isOnePage: Cell<boolean>;
  readonly progress: Cell<number | undefined>;
  readonly #host: DataHost;
  #problems: JaneError[] = [];

  constructor(host: DataHost) {
    this.#host = host;
    this.join = new Cell<JoinModel | undefined>(host.runtime, undefined);
    this.warnings = new Cell<readonly string[]>(host.runtime, []);
    this.isOnePage = new Cell(host.runtime, false);
    this.progress = new Cell<number | undefined>(host.runtime, undefined);
    this.scale = new Cell<Scale | undefined>(host.runtime, undefined);
  }

  /** Follows the config's `join`, and returns what is wrong with its rows. */
  configure(join: Group['join']): JaneError[] {
    const known = this.join.peek();
    if (isEqual(join, known?.join)) return this.#problems;
    const model = (this.join.value = join && (known ?? this.#create(join)));
    this.#problems = [];
    if (!join || !model) return [];

    model.join = join;
    model.isOverridden = false;
    try {
      if (join.data) model.load(join.data);
    } catch (error) {
      this.#problems = [error as JaneError];
    }
    return this.#problems;
  }

  /** `path` is that of a source whose data is one page of several, if there is one. */
  setOnePage(path: string | undefined): void {
    if (Boolean(path) === this.isOnePage.peek()) return;
    this.isOnePage.value = Boolean(path);
    if (path) console.warn(`${path}: ${ONE_PAGE_WARNING}`);
  }

  /** Shows how far `work` has come, for as long as it runs. */
  async withProgress<Result>(
    signal: AbortSignal,
    work: (report: (fraction: number) => void) => Promise<Result>,
  ): Promise<Result> {
    try {
      return await work((fraction) => {
        if (!signal.aborted) this.progress.value = fraction;
      });
    } finally {
      this.progress.value = undefined;
    }
  }

  #create(join: NonNullable<Group['join']>): JoinModel {
    return new JoinModel(
      { ...this.#host, isNovel: (row) => this.#lacksColorFor(row) },
      join,
    );
  }

  #lacksColorFor(row: JoinRow): boolean {
    const scale = this.scale.peek();
    const value = scale?.colorBy.isJoined
      ? valueIn(row, scale.colorBy.column)
      : null;
    return value !== null && colorOf(scale!, value) === undefined;
  }
}
