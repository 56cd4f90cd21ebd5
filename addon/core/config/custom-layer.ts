/** What a custom layer says is under the pointer. */
export interface CustomFeature {
  id?: string | number;
  properties: Record<string, unknown>;
}

/** What `forMap` is given. */
export interface CustomLayerHost {
  /** The GL map. */
  map: object;
  /** The id that the engine knows the layer by. */
  id: string;
  /** The group is loading until this settles, and fails if it rejects. */
  waitFor(work: Promise<unknown>): void;
  /** One value for all custom layers of this map, made on first use. */
  shared<Value>(key: unknown, create: () => Value): Value;
}

/** The engine's custom layer interface, and our additions. `map` is the GL map. */
export interface CustomLayerHooks {
  render?(...args: never[]): void;
  onAdd?(...args: never[]): void;
  onRemove?(...args: never[]): void;
  /** Gets the group's opacity, or 0 while the layer is out of its zoom range or switched off. */
  setOpacity?(opacity: number, map: never): void;
  /** For tooltips and clicks. `point` is in pixels from the map's top left. */
  featureAt?(
    point: { x: number; y: number },
    map: never,
  ): CustomFeature | null | undefined;
}

/** A layer that draws with WebGL calls of its own. It has `render` or `forMap`. */
export interface CustomLayer extends CustomLayerHooks {
  id: string;
  type: 'custom';
  renderingMode?: '2d' | '3d';
  minzoom?: number;
  maxzoom?: number;
  /** Makes the hooks anew each time the layer is added, so that two maps share no buffers. */
  forMap?(host: CustomLayerHost): CustomLayerHooks;
}
