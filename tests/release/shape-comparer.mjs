// Compares the shapes of two surfaces by structure, so the names of types do not matter.

/** The app supplies the value: it may widen, and gain optional keys. */
export const TAKEN = 'taken';
/** The addon supplies the value: it may narrow, and gain members. */
export const GIVEN = 'given';

// A candidate's distance is its number of faults, unless it is a different thing altogether.
const OTHER_OBJECT = 1e6;
const OTHER_KIND = 2e6;

const opposite = (direction) => (direction === TAKEN ? GIVEN : TAKEN);
const isReference = (shape) => shape.startsWith('#');
const alternatives = (shape) => [shape].flat();

/** A finding is a fault and a path to it. A fault in a shared type has many paths, of which one is kept. */
const finding = (reason, ...path) => ({ path, fault: { reason } });
const under = (step, findings) =>
  findings.map(({ path, fault }) => ({ path: [step, ...path], fault }));
const distinct = (findings) =>
  findings.filter(
    ({ fault }, at) => findings.findIndex((one) => one.fault === fault) === at,
  );

export class ShapeComparer {
  #released;
  #current;
  #pinned;
  #results = new Map();

  /** `pinned` maps shapes of the release to the direction that they have wherever they appear. */
  constructor(released, current, pinned) {
    this.#released = released;
    this.#current = current;
    this.#pinned = pinned;
  }

  /** Returns the findings, which are none if `now` can stand in for `was`. */
  compare(was, now, direction) {
    const [olds, news] = [alternatives(was), alternatives(now)];
    const counterparts = (old) =>
      news.map((next) => this.#pair(old, next, direction));
    if (direction === TAKEN)
      return distinct(olds.flatMap((old) => closest(counterparts(old))));

    // A union may gain another case of a kind that it had, such as a new event or error kind.
    const lost = olds.map((old) => closest(counterparts(old)));
    const keepsAll = lost.every((findings) => findings.length === 0);
    const isNewCase = (next) =>
      olds.length > 1 && keepsAll && olds.some((old) => isAlike(old, next));
    const origins = (next) =>
      olds.map((old) => this.#pair(old, next, direction));
    return distinct(
      news.flatMap((next) => (isNewCase(next) ? [] : closest(origins(next)))),
    );
  }

  #pair(was, now, usual) {
    if (!isReference(was) || !isReference(now)) {
      const fits = usual === TAKEN ? isWithin(was, now) : isWithin(now, was);
      if (fits) return [];
      const [old, next] = [was, now].map(wordsFor);
      const reason =
        usual === TAKEN
          ? `no longer accepts ${old}`
          : `gives ${next} in place of ${old}`;
      return [{ ...finding(reason), distance: OTHER_KIND }];
    }

    const direction = this.#pinned.get(was) ?? usual;
    const key = `${was} ${now} ${direction}`;
    if (this.#results.has(key)) return this.#results.get(key);

    // A type that contains itself is assumed to fit while it is being compared.
    const known = this.#results.size;
    this.#results.set(key, []);
    const findings = distinct(
      this.#entries(this.#released[was], this.#current[now], direction),
    );
    if (findings.length > 0) this.#forgetFitsAfter(known);
    this.#results.set(key, findings);
    return findings;
  }

  /** These fits may have rested on an assumption that has proved false. */
  #forgetFitsAfter(count) {
    if (this.#results.size === count + 1) return;
    for (const [key, findings] of [...this.#results].slice(count + 1))
      if (findings.length === 0) this.#results.delete(key);
  }

  #entries(was, now, direction) {
    const mismatch = mismatchOf(was, now, direction);
    if (mismatch) return [{ ...finding(mismatch), distance: OTHER_OBJECT }];
    return [
      ...this.#members(was, now, direction),
      ...this.#index(was, now, direction),
      ...(was.of ?? []).flatMap((shape, at) =>
        this.compare(shape, now.of?.[at] ?? 'unknown', direction),
      ),
      ...this.#overloads(was.calls, now.calls, direction),
      ...this.#overloads(was.constructs, now.constructs, direction),
      ...(was.invokes ? this.#invocation(was.invokes, now.invokes) : []),
    ];
  }

  #members(was, now, direction, { arePositional = was.list } = {}) {
    const [olds, news] = [membersOf(was), membersOf(now)];
    const findings = [];
    for (const [name, old] of olds) {
      // An index signature accepts a key that was dropped, but the key no longer does anything.
      const item = arePositional && now.index && { ...old, shape: now.index };
      const next = news.get(name) ?? item;
      const reason = next ? changeOf(old, next, direction) : 'is gone';
      if (reason) findings.push(finding(reason, name));
      else
        findings.push(
          ...under(name, this.compare(old.shape, next.shape, direction)),
        );
    }
    if (direction === GIVEN) return findings;

    for (const [name, { isOptional }] of news) {
      if (!isOptional && !olds.has(name))
        findings.push(finding('is new and required', name));
    }
    return findings;
  }

  #index(was, now, direction) {
    if (!was.index) return [];
    if (!now.index) return [finding('is gone', '[any]')];
    return under('[any]', this.compare(was.index, now.index, direction));
  }

  #overloads(olds = [], news = [], direction) {
    return olds.flatMap((old) =>
      news.length === 0
        ? [finding('can no longer be called')]
        : closest(news.map((next) => this.#signature(old, next, direction))),
    );
  }

  #signature(was, now, direction) {
    const lists = [this.#released[was.takes], this.#current[now.takes]];
    const parameters = [
      ...this.#members(...lists, opposite(direction), { arePositional: true }),
      ...this.#index(...lists, opposite(direction)),
    ];
    // Nobody reads the result of a function that returns void.
    const isUnread = (direction === GIVEN ? was : now).gives === 'void';
    const result = isUnread
      ? []
      : this.compare(was.gives, now.gives, direction);
    return [...under('parameters', parameters), ...under('result', result)];
  }

  #invocation(was, now) {
    return [
      ...under('Args', this.compare(was.takes, now.takes, TAKEN)),
      ...this.compare(was.gives, now.gives, GIVEN),
    ];
  }
}

/** The findings of the candidate that fits best. */
function closest(candidates) {
  const distance = (findings) => findings[0]?.distance ?? findings.length;
  return candidates.reduce((best, next) =>
    distance(next) < distance(best) ? next : best,
  );
}

function membersOf({ members = {}, readonly = [] }) {
  return new Map(
    Object.entries(members).map(([key, shape]) => {
      const name = key.replace(/\?$/, '');
      const isReadonly = readonly.includes(name);
      return [name, { shape, isOptional: name !== key, isReadonly }];
    }),
  );
}

function changeOf(was, now, direction) {
  if (direction === TAKEN)
    return was.isOptional && !now.isOptional ? 'is now required' : undefined;
  if (!was.isOptional && now.isOptional) return 'may now be missing';
  return !was.isReadonly && now.isReadonly ? 'is now read-only' : undefined;
}

function mismatchOf(was, now, direction) {
  const [value, slot] = direction === TAKEN ? [was, now] : [now, was];
  if (was.invokes && !now.invokes) return 'is no longer a component or helper';
  if (slot.base && slot.base !== value.base)
    return `was ${was.base ?? 'a plain object'}, and is ${now.base ?? 'a plain object'}`;
  if (slot.calls && !value.calls) return 'differs in being a function';
  if (slot.list && !value.list) return 'differs in being a list';
  if (slot.list === 'mutable' && value.list === 'readonly')
    return 'differs in being read-only';
  return undefined;
}

function kindOf(shape) {
  if (/^["`]/.test(shape)) return 'string';
  if (/^-?\d/.test(shape)) return 'number';
  // The names of other packages' types start with a capital.
  return /^[#A-Z]/.test(shape) ? 'object' : shape;
}

const isAlike = (a, b) => kindOf(a) === kindOf(b);

/** A type that failed to resolve is `any`, which must not pass for everything. */
const isWithin = (value, slot) =>
  [value, kindOf(value), 'unknown'].includes(slot) || value === 'never';

const wordsFor = (shape) =>
  isReference(shape) ? shape.replace(/^#|~\d+$/g, '') || 'an object' : shape;
