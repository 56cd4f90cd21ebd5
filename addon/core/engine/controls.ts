import type { Unsubscribe } from '../../lib/support/emitter';
import { configError, unknownName } from '../../lib/support/errors';
import { isRemoved } from './internals/style-state';
import type { Corner, EngineModule, GLControl, GLMap } from './types';

const CLASS_NAMES = {
  navigation: 'NavigationControl',
  scale: 'ScaleControl',
  fullscreen: 'FullscreenControl',
  geolocate: 'GeolocateControl',
  attribution: 'AttributionControl',
} as const;

export type ControlName = keyof typeof CLASS_NAMES;

type ControlClasses = Record<string, new (options: object) => GLControl>;

export function engineControl(
  engine: EngineModule,
  name: ControlName,
  options: object = {},
): GLControl {
  const Control = (engine as unknown as ControlClasses)[CLASS_NAMES[name]];
  if (Control) return new Control(options);
  const known = Object.keys(CLASS_NAMES);
  throw configError('@control', unknownName('control', name, known));
}

/** Lends an element to the engine, and returns it to `home` afterwards. */
export function elementControl(element: HTMLElement, home: Node): GLControl {
  return {
    onAdd: () => element,
    onRemove: () => void home.appendChild(element),
  };
}

export function addControl(
  gl: GLMap,
  control: GLControl,
  corner: Corner,
): Unsubscribe {
  gl.addControl(control, corner);
  return () => void (isRemoved(gl) || gl.removeControl(control));
}
