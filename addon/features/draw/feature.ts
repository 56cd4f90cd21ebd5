import type { Feature } from '../../core/feature';

declare module '../../core/url/types' {
  interface ViewParts {
    drawing: true;
  }
}

/** `<Draw>` binds its own param while it is rendered. Any map may omit it. */
export const draw: Feature = { name: 'draw', mapPieces: [{ key: 'drawing' }] };

export const DRAWING_PARAM = { name: 'drawing', label: 'the drawing' };
