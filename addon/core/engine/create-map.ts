import { JaneError, messageOf } from '../../lib/support/errors';
import type { Dictionary } from '../../lib/support/objects';
import type { BasemapStyle } from '../config/types';
import type { Camera } from '../state/types';
import type { EngineModule, GLMap } from './types';

export function createMap(
  engine: EngineModule,
  container: HTMLElement,
  options: object,
): GLMap {
  // An earlier engine that threw may have left its canvas behind.
  container.replaceChildren();
  try {
    const gl = new engine.Map({ ...options, container } as never) as GLMap;
    // Mapbox GL calls its attribution a list, but gives it no items.
    container
      .querySelector('.mapboxgl-ctrl-attrib-inner')
      ?.removeAttribute('role');
    return gl;
  } catch (cause) {
    throw explainFailure(cause, 'config');
  }
}

/** The view that map options ask for, as far as it is known without an engine. */
export function cameraInOptions(options: Dictionary = {}): Partial<Camera> {
  const { center, zoom, bearing, pitch } = options as Partial<Camera>;
  const { lng, lon = lng, lat } = (center ?? {}) as Record<string, number>;
  const point = lon === undefined || lat === undefined ? center : [lon, lat];
  return { center: point as Camera['center'], zoom, bearing, pitch };
}

/**
 * Turns an engine's error into a `JaneError`. Its kind is `webgl` or `token` if
 * the message says so, and else `otherwise`.
 */
export function explainFailure(
  cause: unknown,
  otherwise: JaneError['kind'],
): JaneError {
  const reason = messageOf(cause);
  if (/webgl/i.test(reason)) {
    return new JaneError('webgl', 'this browser gave the map no WebGL', {
      cause,
    });
  }
  if (/access token/i.test(reason)) {
    const hint =
      "Set `accessToken` under 'ember-jane-maps' in the app's config.";
    return new JaneError('token', `${reason} ${hint}`, { cause });
  }
  const path = otherwise === 'style' ? '@basemap' : undefined;
  return new JaneError(otherwise, reason, { cause, path });
}

/**
 * Makes a shallow copy of a style, as engines write into the top level of the
 * object that they are given.
 */
export function copyOf(style: BasemapStyle): BasemapStyle {
  return typeof style === 'string' ? style : { ...style };
}
