import type { GroupModel } from '../../core/state/group-model';
import type { Scalar } from '../../lib/filters/types';
import { cellIn, valueIn } from '../../lib/joins/cells';
import { colorOf } from '../../lib/joins/color-of';
import { Measure } from '../../lib/joins/measure';
import { totalsIn } from '../../lib/joins/totals';
import type { JoinRow } from '../../lib/joins/types';
import { counted, quoted } from '../../lib/tables/errors';
import type { JoinModel, Review } from './join-model';

const NAMED_KEYS = 3;

/** Keeps a result until one of the things that it was made from changes. */
class Memo<Value> {
  #inputs: unknown[] | undefined;
  #value!: Value;

  get(inputs: unknown[], make: () => Value): Value {
    const last = this.#inputs;
    if (
      last?.length !== inputs.length ||
      inputs.some((x, i) => x !== last[i])
    ) {
      this.#value = make();
      this.#inputs = inputs;
    }
    return this.#value;
  }
}

/** The review of a group's join, which the first stage to need it makes. */
export function reviewOf(group: GroupModel): JoinReview | undefined {
  const { join } = group;
  if (!join) return undefined;
  if (join.review instanceof JoinReview) return join.review;
  return (join.review = new JoinReview(group, join));
}

/** Reads a joined table's values, finds its totals, and says what does not fit the features. */
export class JoinReview implements Review {
  /** What the reader of the config's file skipped or guessed. */
  fileWarnings: readonly string[] = [];

  readonly #group: GroupModel;
  readonly #join: JoinModel;
  readonly #measures = new Memo<Map<string, Measure>>();
  readonly #totals = new Memo<string[]>();
  readonly #keyWarnings = new Memo<string[]>();

  constructor(group: GroupModel, join: JoinModel) {
    this.#group = group;
    this.#join = join;
  }

  /** The joined columns that are coloured as categories, in which a word is a value like any other. */
  get categoryColumns(): string[] {
    return this.#group.definition.colorBy
      .filter(({ method }) => method === 'categories')
      .map(({ column }) => column);
  }

  valueIn(row: JoinRow | undefined, column: string): Scalar {
    const cell = cellIn(row, column);
    const measure =
      typeof cell === 'string' && this.#measureByColumn.get(column);
    return measure ? measure.read(cell) : valueIn(row, column);
  }

  isNovel(row: JoinRow): boolean {
    const scale = this.#group.scale.peek();
    if (!scale?.colorBy.isJoined) return false;
    const value = this.valueIn(row, scale.colorBy.column);
    return value !== null && colorOf(scale, value) === undefined;
  }

  /** The keys of the rows of totals, which would stretch the classes. */
  get totals(): string[] {
    const { edition, rowsByKey, matcher, knowsAllFeatures, join } = this.#join;
    return this.#totals.get([edition, matcher.features], () =>
      totalsIn(rowsByKey, {
        hasFeature: (key) =>
          matcher.featureFor(key) !== undefined ||
          (knowsAllFeatures ? false : undefined),
        readers: join.columns.map(
          (column) => (row) => this.valueIn(row, column),
        ),
      }),
    );
  }

  get unmatchedKeys(): string[] {
    const { rowsByKey, matcher, knowsAllFeatures } = this.#join;
    if (!knowsAllFeatures) return [];
    const totals = new Set(this.totals);
    return [...rowsByKey.keys()].filter(
      (key) => matcher.featureFor(key) === undefined && !totals.has(key),
    );
  }

  get warnings(): string[] {
    const { edition, rowsByKey, matcher, isOverridden, join } = this.#join;
    return [
      ...(join.url && !isOverridden ? this.fileWarnings : []),
      ...[...this.#measureByColumn.values()].flatMap(
        ({ warnings }) => warnings,
      ),
      ...this.#keyWarnings.get(
        [edition, matcher.features, rowsByKey.size],
        () => this.#describeKeys(),
      ),
      ...this.#describeTiles(),
    ];
  }

  /** The joined columns that hold numbers. */
  get #measureByColumn(): Map<string, Measure> {
    const { edition, rowsByKey, join } = this.#join;
    const { colorBy } = this.#group.definition;
    return this.#measures.get([edition, join, colorBy], () => {
      const measures = new Map<string, Measure>();
      for (const column of join.columns) {
        if (this.categoryColumns.includes(column)) continue;
        const cells = Array.from(rowsByKey.values(), (row) =>
          cellIn(row, column),
        );
        const measure = new Measure(column, cells, join.decimal);
        const isClassed = colorBy.some((each) => each.column === column);
        if (isClassed ? measure.hasNumbers : measure.isMostlyNumbers)
          measures.set(column, measure);
      }
      return measures;
    });
  }

  #describeKeys(): string[] {
    const { duplicateKeys, matcher } = this.#join;
    const { totals, unmatchedKeys } = this;
    const warnings: string[] = [];
    if (totals.length > 0) {
      warnings.push(
        `Skipped ${counted(totals.length, 'row')} of totals: ${listed(totals)}.`,
      );
    }
    if (unmatchedKeys.length > 0) {
      const bare = firstOf(
        matcher.features,
        (key) => matcher.rowFor(key) === undefined,
      );
      const otherSide =
        bare.length > 0
          ? `Features with no row have keys such as ${listed(bare)}`
          : `The features have keys such as ${listed(firstOf(matcher.features))}`;
      warnings.push(
        `Found no feature for ${counted(unmatchedKeys.length, 'row')} of the table: ${listed(unmatchedKeys)}. ${otherSide}.`,
      );
    }
    if (duplicateKeys.length > 0) {
      warnings.push(
        `Used only the last row for ${counted(duplicateKeys.length, 'repeated key')}: ${listed(duplicateKeys)}.`,
      );
    }
    return warnings;
  }

  /** Tiles never show which rows have no feature, but they do show when nothing matches. */
  #describeTiles(): string[] {
    const { rowsByKey, matcher, knowsAllFeatures } = this.#join;
    if (knowsAllFeatures || rowsByKey.size === 0) return [];
    for (const key of matcher.features)
      if (matcher.rowFor(key) !== undefined) return [];
    const seen = firstOf(matcher.features);
    if (seen.length === 0) return [];
    return [
      `No feature drawn so far has a row. The table has keys such as ${listed(firstOf(rowsByKey.keys()))}, and the features such as ${listed(seen)}.`,
    ];
  }
}

function firstOf(
  keys: Iterable<string>,
  accepts: (key: string) => boolean = () => true,
): string[] {
  const first: string[] = [];
  for (const key of keys)
    if (accepts(key) && first.push(key) === NAMED_KEYS) break;
  return first;
}

function listed(keys: readonly string[]): string {
  const more = keys.length - NAMED_KEYS;
  const named = keys.slice(0, NAMED_KEYS).map(quoted).join(', ');
  return more > 0 ? `${named} and ${more} more` : named;
}
