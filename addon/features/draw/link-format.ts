// A drawing is written as `point:2.35,48.86~line:0,0/1,1~circle:0,0/500`. Links
// contain this format, so it must not change.
import type { Position } from '../../lib/geometry/positions';
import { isWhole, KINDS, round, roundPosition, type Shape } from './shape';

const NUMBER = /^-?\d+(\.\d+)?$/;

export function formatDrawing(shapes: readonly Shape[]): string {
  return shapes
    .map(({ kind, positions, radius }) => {
      const parts = [...positions.map(String), ...(radius ? [radius] : [])];
      return `${kind}:${parts.join('/')}`;
    })
    .join('~');
}

/** Skips a shape that is malformed, or of a kind from a later version. */
export function parseDrawing(text: string): Shape[] {
  return text.split('~').flatMap((part) => parseShape(part) ?? []);
}

function parseShape(text: string): Shape | undefined {
  const kind = KINDS.find((each) => text.startsWith(`${each}:`));
  if (!kind) return undefined;
  const parts = text.slice(kind.length + 1).split('/');
  const size = kind === 'circle' && { radius: round(numberOf(parts.pop()), 2) };
  const shape = { kind, positions: parts.map(positionOf), ...size };
  return isWhole(shape) ? shape : undefined;
}

function positionOf(text: string): Position {
  const numbers = text.split(',').map(numberOf);
  return numbers.length === 2 ? roundPosition(numbers) : [NaN, NaN];
}

function numberOf(text = ''): number {
  return NUMBER.test(text) ? Number(text) : NaN;
}
