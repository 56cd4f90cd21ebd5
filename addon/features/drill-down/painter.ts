import type { PointerOptions } from '../../core/config/types';
import { GroupPlacement } from '../../core/session/group-placement';
import type { MapSession } from '../../core/session/map-session';
import type { GroupModel } from '../../core/state/group-model';
import { isEqual } from '../../lib/support/objects';
import { Cell } from '../../lib/support/runtime';
import { levelGroup, marksGroup, policyGroup } from './groups';
import { labelGroup } from './labels';
import type { Rules } from './policy';
import type { Region } from './types';
import type { View } from './view';

export interface Scene {
  view: View;
  rules: Rules;
  hasLabels: boolean;
  selected: readonly Region[];
  focused: readonly Region[];
}

/** Keeps a drill-down's layer groups in line with its view. */
export class Painter {
  readonly #session: MapSession;
  readonly #id: string;
  readonly #on: PointerOptions['on'];
  readonly #fixed: Record<'policy' | 'marks' | 'labels', GroupPlacement>;
  /** A level's group is hidden, not removed, so that it keeps its table. */
  readonly #levels: Cell<ReadonlyMap<string, GroupPlacement>>;
  #painted: Scene | undefined;
  #labelEdition = 0;

  constructor(session: MapSession, id: string, on: PointerOptions['on']) {
    const place = (): GroupPlacement => new GroupPlacement(session);
    this.#session = session;
    this.#id = id;
    this.#on = on;
    this.#fixed = { policy: place(), marks: place(), labels: place() };
    this.#levels = new Cell<ReadonlyMap<string, GroupPlacement>>(
      session.state.runtime,
      new Map(),
    );
  }

  /** The placements of the groups, bottom first. The component renders the marker of each. */
  get placements(): GroupPlacement[] {
    const { policy, marks, labels } = this.#fixed;
    return [policy, ...this.#levels.value.values(), marks, labels];
  }

  groupOf(level: string | undefined): GroupModel | undefined {
    return this.#levels.value.get(level ?? '')?.group;
  }

  setLevels(ids: string[]): void {
    const known = this.#levels.peek();
    if (isEqual(ids, [...known.keys()])) return;
    for (const [id, placement] of known)
      if (!ids.includes(id)) placement.withdraw();
    this.#levels.value = new Map(
      ids.map((id) => [id, known.get(id) ?? new GroupPlacement(this.#session)]),
    );
  }

  paint(scene: Scene | undefined): void {
    const previous = this.#painted;
    this.#painted = scene;
    if (!scene) return this.placements.forEach((each) => each.withdraw());

    const { view, rules } = scene;
    if (view !== previous?.view || !isEqual(rules, previous.rules))
      this.#paintFills(scene);
    const marks = marksGroup(`${this.#id}-marks`, view, rules.theme, scene);
    this.#fixed.marks.update(marks, undefined);
    if (!isEqual(labelInputs(scene), previous && labelInputs(previous)))
      this.#paintLabels(scene);
  }

  #paintFills({ view, rules }: Scene): void {
    for (const [level, placement] of this.#levels.peek()) {
      const isShown = level === view.level.id;
      const id = `${this.#id}-level-${level}`;
      if (isShown)
        placement.update(levelGroup(id, view, rules, this.#on), undefined);
      placement.group?.change({ visible: isShown });
    }
    const policy = policyGroup(`${this.#id}-policy`, view, rules);
    this.#fixed.policy.update(policy, undefined);
  }

  #paintLabels({ view, rules, hasLabels }: Scene): void {
    // Each set of labels gets a new group id. A new group waits for its images,
    // whereas a reused one would show its old images meanwhile.
    const id = `${this.#id}-labels-${++this.#labelEdition}`;
    const labels = hasLabels ? labelGroup(id, view, rules.theme) : undefined;
    this.#fixed.labels.update(labels, undefined);
  }
}

function labelInputs({ view, rules: { theme }, hasLabels }: Scene): unknown[] {
  const colors = [theme.labelColor, theme.labelHaloColor];
  return [hasLabels, view.key, view.index, ...colors];
}
