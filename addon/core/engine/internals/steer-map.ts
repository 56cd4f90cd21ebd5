// These patches are for the hidden maps that printing creates. They give Mapbox
// GL what MapLibre offers in public.
import { isDictionary } from '../../../lib/support/objects';
import type { GLMap } from '../types';

type Method = (...args: unknown[]) => unknown;
type Methods = Record<string, Method | undefined>;

interface Steerable {
  setPixelRatio?(ratio: number): void;
  _render?: Method;
  style?: {
    dispatcher?: { actors?: object[] };
    getImage?(id: unknown): unknown;
    removeImage?(id: unknown): unknown;
  };
  transform?: { _constrain?(): void };
}

/** Makes one map draw at `ratio`, and says whether that was possible. */
export function fixPixelRatio(gl: GLMap, ratio: number): boolean {
  const map = gl as Steerable;
  if (map.setPixelRatio) {
    map.setPixelRatio(ratio);
    return true;
  }
  if (!map._render) return false;

  // Mapbox GL reads `devicePixelRatio`, so that is overridden during these calls alone.
  const atRatio = (run: Method, args: unknown[]): unknown =>
    withWindowRatio(ratio, () => run(...args));
  for (const name of ['_render', 'resize']) wrap(map, name, atRatio);
  for (const name of ['_loadSprite', '_loadIconset'])
    wrap(map.style, name, atRatio);

  // Mapbox GL 3 finds a pattern only if its tile was parsed for the same ratio.
  for (const actor of map.style?.dispatcher?.actors ?? []) {
    wrap(actor, 'send', (send, args) => {
      const [, message] = args;
      if (isDictionary(message) && 'pixelRatio' in message)
        message['pixelRatio'] = ratio;
      return send(...args);
    });
  }
  return true;
}

/** Lets the view reach past the poles, where Mapbox GL would zoom in instead. */
export function freeCamera(gl: GLMap): void {
  if ((gl as Steerable).setPixelRatio) return;
  const { transform } = gl as Steerable;
  if (transform?._constrain) transform._constrain = () => undefined;
}

/**
 * Lets the sprite's images replace our copies of them, which engines before
 * Mapbox GL 3 do by themselves.
 */
export function preferSprite(gl: GLMap): void {
  const { style } = gl as Steerable;
  wrap(style, 'addImages', (add, args) => {
    const [images] = args;
    for (const id of images instanceof Map ? images.keys() : [])
      if (style?.getImage?.(id)) style.removeImage?.(id);
    return add(...args);
  });
}

function wrap(
  owner: object | undefined,
  name: string,
  around: (run: Method, args: unknown[]) => unknown,
): void {
  const run = (owner as Methods | undefined)?.[name]?.bind(owner);
  if (run) (owner as Methods)[name] = (...args) => around(run, args);
}

function withWindowRatio(value: number, run: () => unknown): unknown {
  const name = 'devicePixelRatio';
  const original = Object.getOwnPropertyDescriptor(window, name);
  Object.defineProperty(window, name, { value, configurable: true });
  try {
    return run();
  } finally {
    if (original) Object.defineProperty(window, name, original);
    else Reflect.deleteProperty(window, name);
  }
}
