import { warn } from '@ember/debug';
import { get, set } from '@ember/object';
import { addObserver, removeObserver } from '@ember/object/observers';
import type { Unsubscribe } from '../../lib/support/emitter';
import {
  isDictionary,
  isList,
  textOf,
  type Dictionary,
} from '../../lib/support/objects';
import { cameraCodec } from '../url/codecs';
import { CAMERA, VIEW_PARAMS, VISIBLE_SET } from '../url/view-params';
import { DECLARED_BY, TAKEN } from '../url/query-params-for';
import { formatAddress, parseAddress, withValues } from '../url/query-string';
import type {
  HistoryMode,
  ParamChange,
  ParamStore,
  StoreListener,
} from '../url/types';
import type { RouterAddress } from './router-address';

interface Declared {
  property: string;
  /** True for `queryParamsFor`, whose properties are unset by default. */
  isOurs: boolean;
}

interface Binding extends Declared {
  /** Shows the type that the app gave the property. */
  firstValue: unknown;
  lastValue: unknown;
  stopObserving: Unsubscribe;
}

/** Keeps params in a controller's properties, and leaves the URL to Ember. */
export class ControllerStore implements ParamStore {
  readonly #controller: object;
  readonly #address: RouterAddress;
  readonly #declared: Map<string, Declared>;
  readonly #bindings = new Map<string, Binding>();
  readonly #warned = new Set<string>();
  #listener: StoreListener | undefined;
  #isVisiting = false;

  constructor(controller: object, address: RouterAddress) {
    this.#controller = controller;
    this.#address = address;
    this.#declared = declaredParams((controller as Dictionary)['queryParams']);
  }

  get fragment(): string {
    return parseAddress(this.#address.url).fragment;
  }

  /** Setting a param restarts a transition that is under way, and throws in a substate. */
  get isBusy(): boolean {
    const address = this.#address;
    return this.#hasParams && (address.isMoving || address.isInSubstate);
  }

  read(name: string): string | undefined {
    const value = this.#bind(name)?.lastValue ?? undefined;
    return typeof value === 'string' ? value : JSON.stringify(value);
  }

  write(changes: ParamChange[], history: HistoryMode): void {
    if (this.#hasParams) this.#address.expect(history);
    for (const change of changes) {
      const { name } = change.param;
      const binding = this.#bind(name);
      if (!this.#declared.has(name)) this.#warnOf(change);
      if (!binding) continue;
      // An engine's camera fragment would take over whenever `map` is absent.
      if (name === CAMERA && cameraCodec.parse(this.fragment))
        this.#setFragment('');
      binding.lastValue = propertyValue(change, binding);
      set(this.#controller, binding.property, binding.lastValue);
    }
  }

  /** Ember remembers a controller's params for the next visit to its route. */
  writeLater(change: ParamChange): void {
    const binding = this.#bindings.get(change.param.name);
    if (!binding) return;
    const value = propertyValue(change, binding);
    const stop = this.#address.subscribe({
      visiting: () => stop(),
      arrived: () => {
        if (this.isBusy) return;
        stop();
        this.#address.expect('replace');
        set(this.#controller, binding.property, value);
      },
    });
  }

  linkWith(url: string, changes: ParamChange[]): string {
    const values = new Map(
      changes
        .filter(({ param }) => this.#declared.has(param.name))
        .map(({ param, text }) => [
          param.name,
          // The app's own default may differ from the config's.
          this.#declared.get(param.name)!.isOurs ? text : param.text(),
        ]),
    );
    const isDeclared = (name: string): boolean => this.#declared.has(name);
    return formatAddress(withValues(parseAddress(url), values, isDeclared));
  }

  subscribe(listener: StoreListener): Unsubscribe {
    this.#listener = listener;
    const stop = this.#hasParams ? this.#followRouter(listener) : undefined;
    return () => {
      stop?.();
      this.#listener = undefined;
      this.#isVisiting = false;
      for (const binding of this.#bindings.values()) binding.stopObserving();
      this.#bindings.clear();
    };
  }

  /** False for a plain object, which has nothing to do with the router. */
  get #hasParams(): boolean {
    return this.#declared.size > 0;
  }

  #followRouter(listener: StoreListener): Unsubscribe {
    let { fragment } = this;
    return this.#address.subscribe({
      leaving: () => (fragment = this.fragment),
      visiting: () => (this.#isVisiting = true),
      arrived: ({ isVisit, isAborted, hasEntry }) => {
        if (this.#isVisiting) this.#readAll(isAborted);
        this.#isVisiting = false;
        // Ember drops the fragment on the way to another path.
        if (hasEntry && !isVisit && cameraCodec.parse(fragment))
          this.#setFragment(fragment);
        listener.resumed(hasEntry);
      },
    });
  }

  #setFragment(fragment: string): void {
    const address = parseAddress(this.#address.url);
    this.#address.write(formatAddress({ ...address, fragment }), 'replace');
  }

  /** State that the controller has no property for is left as it is. */
  #readAll(onlyChanged: boolean): void {
    const changed = new Set<string>();
    for (const [name, binding] of this.#bindings) {
      const value: unknown = get(this.#controller, binding.property);
      if (value !== binding.lastValue) changed.add(name);
      binding.lastValue = value;
    }
    // The visible set speaks for every group.
    const hasNewSet = [...changed].some((name) => name.endsWith(VISIBLE_SET));
    const names = onlyChanged ? changed : this.#bindings;
    this.#listener?.navigated(
      ({ name, part }) =>
        names.has(name) || (hasNewSet && part === 'visibility'),
    );
  }

  #warnOf({ param: { name, owner, part }, text }: ParamChange): void {
    const isForUrl = this.#hasParams || 'isController' in this.#controller;
    if (!isForUrl || text === undefined || this.#warned.has(name)) return;
    this.#warned.add(name);
    warn(
      `@qps: the controller declares no query param "${name}", so ${owner} is not in the URL. ` +
        `Declare it, as queryParamsFor() does, or add "${part}" to @urlOmit.`,
      false,
      { id: 'ember-jane-maps.undeclared-param' },
    );
  }

  #bind(name: string): Binding | undefined {
    const controller = this.#controller;
    const declared = this.#declared.get(name) ?? this.#undeclared(name);
    if (!declared || this.#bindings.has(name)) return this.#bindings.get(name);

    const { property } = declared;
    const onChange = (): void => {
      // A visit brings a whole view, which is read when it arrives.
      if (!this.#isVisiting && get(controller, property) !== binding.lastValue)
        this.#readAll(true);
    };
    const value: unknown = get(controller, property);
    const binding: Binding = {
      ...declared,
      firstValue: value,
      lastValue: value,
      stopObserving: () => removeObserver(controller, property, null, onChange),
    };

    // Observers are how Ember itself follows query params.
    addObserver(controller, property, null, onChange);
    this.#bindings.set(name, binding);
    return binding;
  }

  /** Any object can hold state. Its `map`, or a config named after its group, is not ours, though. */
  #undeclared(name: string): Declared | undefined {
    const isHeld = this.#declared.size === 0 || name in this.#controller;
    const value = (this.#controller as Dictionary)[name];
    const isOtherUse =
      TAKEN.test(name) || typeof value === 'function' || isDictionary(value);
    return isHeld &&
      !isOtherUse &&
      !Object.hasOwn(VIEW_PARAMS, name) &&
      !name.includes('.')
      ? { property: name, isOurs: false }
      : undefined;
  }
}

/** The object behind an `ObjectProxy`, whose properties cannot be read directly. */
export function withoutProxy(qps: object | undefined): object | undefined {
  if (!qps || !('unknownProperty' in qps && 'content' in qps))
    return qps ?? undefined;
  // eslint-disable-next-line ember/no-get -- Only `get` follows a change of content.
  return withoutProxy(get(qps, 'content') as object | undefined);
}

/** By name in the URL. */
function declaredParams(queryParams: unknown): Map<string, Declared> {
  const declared = new Map<string, Declared>();
  for (const item of [queryParams ?? []].flat()) {
    const entries = isDictionary(item) ? item : { [item as string]: {} };
    for (const [property, given] of Object.entries(entries)) {
      const options = isDictionary(given) ? given : { as: given };
      const isOurs = options['declaredBy'] === DECLARED_BY;
      declared.set(textOf(options['as']) ?? property, { property, isOurs });
    }
  }
  return declared;
}

/** Ember reads a param back by the type of its default, so that type must hold. */
function propertyValue(
  { param, text }: ParamChange,
  binding: Binding,
): unknown {
  const { firstValue, isOurs } = binding;
  // The app's own default may differ from the config's.
  const stated = param.text();
  if (typeof firstValue === 'boolean') return stated !== 'false';
  if (typeof firstValue === 'number') return Number(stated);
  if (isList(firstValue)) return param.list?.() ?? null;
  if (firstValue === undefined || isOurs) return text;
  return (firstValue === null ? text : stated) ?? null;
}
