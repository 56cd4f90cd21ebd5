import type { GLMap } from '../../../core/engine/types';
import {
  omit,
  withoutUnset,
  type Dictionary,
} from '../../../lib/support/objects';
import { blankCanvas } from '../canvas';

interface Layer extends Dictionary {
  id: string;
  type: string;
  source?: string;
  layout?: Dictionary;
  paint?: Dictionary;
}

export interface Style extends Dictionary {
  layers: Layer[];
  sources: Record<string, Dictionary>;
  terrain?: { source?: string } | null;
}

interface MovingSource {
  coordinates?: unknown;
  getCanvas?(): HTMLCanvasElement;
  getVideo?(): HTMLVideoElement;
}

/** These effects animate for ever, so a map that has them would never be ready to print. */
export const WEATHER = ['rain', 'snow'];
const OWN_CAMERA = ['center', 'zoom', 'bearing', 'pitch'];

/**
 * Copies the live style for a print, without hidden layers, custom layers,
 * animations or transitions.
 */
export function stillStyle(gl: GLMap): Style {
  const live = gl.getStyle() as unknown as Style;
  const layers = live.layers
    .filter(
      ({ type, layout }) =>
        type !== 'custom' && layout?.['visibility'] !== 'none',
    )
    .flatMap(stillLayers);
  const used = new Set([live.terrain, ...layers].map((user) => user?.source));
  const sources = Object.entries(live.sources)
    .filter(([id]) => used.has(id))
    .map(([id, spec]) => [id, stillSource(gl, id) ?? spec] as const);

  const state = (gl as { getGlobalState?(): Dictionary }).getGlobalState?.();
  const defaults = Object.entries(state ?? {}).map(
    ([name, value]) => [name, { default: value }] as const,
  );
  return {
    ...omit(live, [...OWN_CAMERA, ...WEATHER]),
    ...(defaults.length > 0 && { state: Object.fromEntries(defaults) }),
    transition: { duration: 0, delay: 0 },
    sources: Object.fromEntries(sources),
    layers,
  };
}

function stillLayers(layer: Layer): Layer[] {
  const { id, type, paint = {} } = layer;
  if (type === 'raster')
    return [{ ...layer, paint: { ...paint, 'raster-fade-duration': 0 } }];

  const color = paint['fill-outline-color'];
  if (!color || paint['fill-antialias'] === false || paint['fill-pattern'])
    return [layer];
  // A fill's outline is one device pixel wide and would thin as the DPI rises,
  // so it is replaced by a line layer.
  const outline = withoutUnset({
    'line-color': color,
    'line-width': 1 / window.devicePixelRatio,
    'line-opacity': paint['fill-opacity'] ?? 1,
    'line-translate': paint['fill-translate'] ?? [0, 0],
    ...('fill-emissive-strength' in paint && {
      'line-emissive-strength': paint['fill-emissive-strength'],
    }),
    'line-layer-opacity': paint['fill-layer-opacity'],
    'line-layer-blend': paint['fill-layer-blend'],
  });
  return [
    { ...layer, paint: omit(paint, ['fill-outline-color']) },
    { ...layer, id: `${id}:outline`, type: 'line', layout: {}, paint: outline },
  ];
}

/** A canvas or a video, as an image of its present frame. */
function stillSource(gl: GLMap, id: string): Dictionary | undefined {
  const source = gl.getSource(id) as MovingSource | undefined;
  const video = source?.getVideo?.();
  const frame = video ?? source?.getCanvas?.();
  if (!frame) return undefined;
  const context = blankCanvas(
    video ? { width: video.videoWidth, height: video.videoHeight } : frame,
  );
  context.drawImage(frame, 0, 0);
  const url = context.canvas.toDataURL();
  return { type: 'image', url, coordinates: source?.coordinates };
}
