import { get, set } from '@ember/object';
import { addObserver, removeObserver } from '@ember/object/observers';
import type { Unsubscribe } from '../support/emitter';
import {
  isDictionary,
  isList,
  textOf,
  type Dictionary,
} from '../support/objects';
import { VIEW_PARAMS, VISIBLE_SET } from '../url/view-params';
import { DECLARED_BY, TAKEN } from '../url/query-params-for';
import { parseAddress } from '../url/query-string';
import type {
  HistoryMode,
  ParamChange,
  ParamStore,
  StoreListener,
} from '../url/types';
import type { RouterAddress } from './router-address';
import { TransitionSteering } from './transition-steering';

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
  readonly #steering: TransitionSteering;
  #listener: StoreListener | undefined;

  constructor(controller: object, address: RouterAddress) {
    this.#controller = controller;
    this.#address = address;
    this.#steering = new TransitionSteering(address);
    this.#declared = declaredParams((controller as Dictionary)['queryParams']);
  }

  get fragment(): string {
    return parseAddress(this.#address.url).fragment;
  }

  read(name: string): string | undefined {
    const value = this.#bind(name)?.lastValue ?? undefined;
    return typeof value === 'string' ? value : JSON.stringify(value);
  }

  write(
    changes: ParamChange[],
    history: HistoryMode,
    isOurs: (name: string) => boolean,
  ): number {
    const isManaged = (name: string): boolean =>
      isOurs(name) || this.#declared.has(name);
    const putsBack =
      this.#declared.size > 0 && this.#steering.expect(history, isManaged);
    for (const change of changes) {
      const binding = this.#bind(change.param.name);
      if (!binding) continue;
      binding.lastValue = propertyValue(change, binding);
      set(this.#controller, binding.property, binding.lastValue);
    }
    return putsBack ? 2 : 1;
  }

  subscribe(listener: StoreListener): Unsubscribe {
    this.#listener = listener;
    return () => {
      this.#listener = undefined;
      this.#steering.stop();
      for (const binding of this.#bindings.values()) binding.stopObserving();
      this.#bindings.clear();
    };
  }

  /** Only when the browser navigates does the URL have a value before the controller does. */
  #isInUrl(name: string): boolean {
    const { pairs } = parseAddress(this.#address.url);
    const value = pairs.find((pair) => pair.name === name)?.value;
    return this.#declared.has(name) && value === this.read(name);
  }

  #readAll(): void {
    for (const binding of this.#bindings.values())
      binding.lastValue = get(this.#controller, binding.property);
    this.#listener?.navigated();
  }

  #bind(name: string): Binding | undefined {
    const controller = this.#controller;
    const declared = this.#declared.get(name) ?? this.#undeclared(name);
    if (!declared || this.#bindings.has(name)) return this.#bindings.get(name);

    const { property } = declared;
    const onChange = (): void => {
      const value: unknown = get(controller, property);
      if (value === binding.lastValue) return;
      binding.lastValue = value;
      // Back brings a whole view, and the visible set speaks for every group.
      if (this.#isInUrl(name) || name.endsWith(VISIBLE_SET)) this.#readAll();
      else this.#listener?.navigated([name]);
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
