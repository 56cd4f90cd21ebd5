// What the examples in the docs may use without declaring it, besides the
// addon's own exports. Nothing here runs.

import Component from '@glimmer/component';
import type {
  DrawnFeatures,
  GLMap,
  LayerConfig,
  LayerGroupConfig,
  MapContextMenuService,
  MapPrintService,
  MapSpecInput,
  Place,
  PrintBuilder,
  YieldedGroup,
  YieldedMap,
} from 'ember-jane-maps';

export { default as Controller } from '@ember/controller';
export { array, fn, hash } from '@ember/helper';
export { on } from '@ember/modifier';
export { service } from '@ember/service';
export { visit } from '@ember/test-helpers';

type LngLat = [number, number];

export declare const map: YieldedMap;
export declare const group: YieldedGroup;
export declare const glMap: GLMap;
export declare const builder: PrintBuilder;
export declare const spec: MapSpecInput;
export declare const groups: LayerGroupConfig[];
export declare const zoning: LayerGroupConfig;
export declare const zoningFill: LayerConfig;
export declare const layers: LayerConfig[];
export declare const points: LngLat[];

export declare const bytes: Uint8Array;
export declare const signal: AbortSignal;
export declare const styleUrl: string;
export declare const endpoint: string;
export declare const text: string;
export declare const token: string;
export declare const show: (value: unknown) => void;
export declare const assert: { deepEqual<T>(actual: T, expected: T): void };

/** The `this` of an example. */
export declare class Host extends Component {
  mapContextMenu: MapContextMenuService;
  mapPrint: MapPrintService;

  closingTime: string;
  depot: LngLat;
  isLocked: boolean;
  isOpen: boolean;
  place: LngLat;
  stops: LngLat[];
  stores: LngLat[];

  close: () => void;
  edit: () => void;
  found: (place: Place) => void;
  move: (event: { lngLat: { lng: number; lat: number } | LngLat }) => void;
  save: (drawing: DrawnFeatures) => void;
}
