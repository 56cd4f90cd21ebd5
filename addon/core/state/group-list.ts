import { idOf } from '../config/collection';
import type { GroupConfig } from '../config/read-group';
import { readList } from '../config/read-list';
import { Batch } from '../../lib/support/batch';
import { configError, type JaneError } from '../../lib/support/errors';
import { isEqual } from '../../lib/support/objects';
import type { Signal } from '../../lib/support/runtime';
import { displaced, reorder } from './custom-order';
import type { StateEvents } from './events';
import type { GroupHost, GroupModel } from './group-model';
import type { Problems } from './problems';

/** One place that asks for a group: an item of `@layerGroups`, or a component. */
export interface Declaration {
  readonly group: GroupModel;
  config: GroupConfig;
}

/** A map's groups: those of `@layerGroups`, then those of components, then those added at run time. */
export class GroupList {
  readonly #host: GroupHost;
  readonly #Group: typeof GroupModel;
  readonly #events: StateEvents;
  readonly #problems: Problems;
  readonly #signal: Signal;
  readonly #declarations = new Map<string, Declaration[]>();
  readonly #clashCheck: Batch;
  #given: Declaration[] = [];
  #placed = new Set<Declaration>();
  readonly #added = new Set<Declaration>();
  /** Groups of `@layerGroups` that were removed at run time. */
  readonly #removed = new Set<string>();
  /** Configs that a patch made, which no other declaration of their group can match. */
  readonly #patched = new WeakSet<GroupConfig>();
  #idsByKey = new Map<string, string>();
  #customOrder: readonly string[] = [];
  #ordered: GroupModel[] | undefined;
  #listed: GroupModel[] | undefined;

  constructor(host: GroupHost, Group: typeof GroupModel, problems: Problems) {
    this.#Group = Group;
    this.#host = host;
    this.#events = host.events;
    this.#problems = problems;
    this.#signal = host.runtime.signal();
    // The check is deferred, as a component's successor is made before it is torn down.
    this.#clashCheck = new Batch(host.runtime, () => this.#reportClashes());
  }

  get all(): readonly GroupModel[] {
    this.#signal.track();
    if (!this.#ordered) {
      this.#ordered = reorder(this.declared, this.#customOrder);
      this.#ordered.forEach((group, rank) => (group.rank = rank));
    }
    return this.#ordered;
  }

  /** The groups that the panel lists, in draw order. */
  get listed(): readonly GroupModel[] {
    const { all } = this;
    return (this.#listed ??= all.filter((group) => group.isListed));
  }

  /** The groups that a spec describes, which are all but the unlisted ones of components. */
  get inSpec(): GroupModel[] {
    const given = new Set(this.given);
    return this.all.filter((group) => group.isListed || given.has(group));
  }

  /** The ids of the groups that a person has moved. Some may be yet to render. */
  get customOrder(): readonly string[] {
    return this.#customOrder;
  }

  /** `customOrder` as it would be without the groups that no link keeps. */
  get sharedOrder(): readonly string[] {
    if (!this.#customOrder.some((id) => this.find(id)?.isLinked === false))
      return this.#customOrder;
    const isLinked = (group: GroupModel): boolean => group.isLinked;
    return displaced(this.declared.filter(isLinked), this.all.filter(isLinked));
  }

  setCustomOrder(ids: readonly string[]): void {
    if (isEqual(ids, this.#customOrder)) return;
    this.#customOrder = ids;
    this.#reordered();
  }

  move(group: GroupModel, index: number): void {
    const wanted = this.listed.filter((other) => other !== group);
    wanted.splice(Math.max(0, index), 0, group);
    this.setCustomOrder(
      displaced(
        this.declared.filter(({ isListed }) => isListed),
        wanted,
      ),
    );
  }

  add(config: GroupConfig): GroupModel {
    const id = idOf(config);
    if (!id) throw configError('addGroup.id', 'missing');
    if (this.find(id))
      throw configError(id, 'the map already has a group with this id');
    const declaration = this.#declare(config);
    this.#added.add(declaration);
    this.#reordered();
    return declaration.group;
  }

  remove({ id }: GroupModel): void {
    this.assertRemovable(id);
    const declarations = this.#declarations.get(id) ?? [];
    this.#forgetPlace(id);
    if (this.#given.some(({ group }) => group.id === id)) this.#removed.add(id);
    this.#given = this.#given.filter(({ group }) => group.id !== id);
    for (const declaration of declarations) this.withdraw(declaration);
  }

  assertRemovable(id: string): void {
    if (!this.#declarations.get(id)?.some((each) => this.#placed.has(each)))
      return;
    const reason =
      'a component puts this group on the map; stop rendering that';
    throw configError(id, reason);
  }

  /** The groups of `@layerGroups` or `@spec`, in their declared order. */
  get given(): GroupModel[] {
    return this.#given.map(({ group }) => group);
  }

  patch(group: GroupModel, config: GroupConfig): void {
    this.#patched.add(config);
    group.setConfig(config);
  }

  /** Lets `list` bring back a group that was removed. */
  readmit(id: string): void {
    this.#removed.delete(id);
  }

  find(id: string): GroupModel | undefined {
    this.#signal.track();
    return this.#declarations.get(id)?.[0]?.group;
  }

  /** Finds a group by its id or, as the 2018 app did, by its camel-cased key in an object of groups. */
  named(name: string): GroupModel | undefined {
    const key = name.replace(/[-_. ]+(.)/g, (_, first: string) =>
      first.toUpperCase(),
    );
    const id = this.#idsByKey.get(name) ?? this.#idsByKey.get(key);
    return this.find(name) ?? this.find(id ?? name);
  }

  /** Replaces the groups of `@layerGroups`. One that stays keeps its state. */
  list(input: unknown): void {
    const { configs: all, idsByKey, problems } = readList(input ?? []);
    this.#idsByKey = idsByKey;
    for (const id of this.#removed)
      if (!all.some((config) => config.id === id)) this.#removed.delete(id);
    const configs = all.filter(({ id }) => !this.#removed.has(id));
    this.#problems.set('layerGroups', problems);
    const previous = this.#given;
    const isSame = (config: GroupConfig, index: number): boolean =>
      config === previous[index]?.config;
    if (configs.length === previous.length && configs.every(isSame)) return;

    const leaving = new Map(previous.map((item) => [item.group.id, item]));
    this.#given = configs.map((config) => {
      const kept = leaving.get(config.id);
      leaving.delete(config.id);
      if (kept) this.revise(kept, config);
      return kept ?? this.#declare(config);
    });
    leaving.forEach((declaration) => this.withdraw(declaration));
    if (
      !isEqual(
        this.given,
        previous.map(({ group }) => group),
      )
    )
      this.#reordered();
  }

  place(config: GroupConfig): Declaration {
    const declaration = this.#declare(config);
    this.#placed.add(declaration);
    this.#reordered();
    return declaration;
  }

  /** Sets the order of the components' groups. */
  arrange(declarations: Declaration[]): void {
    const current = [...this.#placed];
    if (declarations.every((item, index) => item === current[index])) return;
    this.#placed = new Set(declarations);
    this.#reordered();
  }

  revise(declaration: Declaration, config: GroupConfig): void {
    if (declaration.config === config) return;
    declaration.config = config;
    declaration.group.setConfig(config);
    this.#clashCheck.request();
  }

  withdraw(declaration: Declaration): void {
    const { group } = declaration;
    const others = (this.#declarations.get(group.id) ?? []).filter(
      (other) => other !== declaration,
    );
    this.#placed.delete(declaration);
    this.#added.delete(declaration);
    if (others[0]) {
      this.#declarations.set(group.id, others);
      group.setConfig(others[0].config);
    } else {
      this.#declarations.delete(group.id);
      this.#events.emit('group-removed', group);
    }
    this.#clashCheck.request();
    this.#reordered();
  }

  /** Every group in the order of the configs, ignoring a person's moves. */
  get declared(): GroupModel[] {
    const declarations = [...this.#given, ...this.#placed, ...this.#added];
    return [...new Set(declarations.map(({ group }) => group))];
  }

  #declare(config: GroupConfig): Declaration {
    const others = this.#declarations.get(config.id) ?? [];
    const group = others[0]?.group ?? new this.#Group(this.#host, config);
    const declaration = { group, config };
    this.#declarations.set(config.id, [...others, declaration]);
    if (others.length > 0) this.#clashCheck.request();
    else this.#events.emit('group-added', group);
    return declaration;
  }

  #forgetPlace(id: string): void {
    if (!this.#customOrder.includes(id)) return;
    const stays = (group: GroupModel): boolean =>
      group.isListed && group.id !== id;
    this.#customOrder = displaced(
      this.declared.filter(stays),
      this.all.filter(stays),
    );
  }

  #reordered(): void {
    this.#ordered = this.#listed = undefined;
    this.#signal.notify();
    this.#events.emit('order');
  }

  #reportClashes(): void {
    const clashes: JaneError[] = [];
    for (const [id, [first, ...others]] of this.#declarations) {
      const rival = others.find(
        ({ config }) => !isEqual(config, first?.config),
      );
      if (!first || !rival || this.#patched.has(first.config)) continue;
      const both = `${describe(first.config)} and ${describe(rival.config)}`;
      clashes.push(
        configError(id, `two different groups have this id: ${both}`),
      );
    }
    this.#problems.set('clashes', clashes);
  }
}

function describe(config: GroupConfig): string {
  return JSON.stringify(config['title'] ?? config.id);
}
