import { ACCENT } from '../../lib/support/accent';
import type { DrillTheme } from './types';

/** The custom property behind each colour, and its value where no stylesheet gives one. */
const COLORS = {
  color: ['--jane-accent', ACCENT],
  disabledColor: ['--jane-border', '#c5ccd4'],
  outlineColor: ['--jane-surface', '#fff'],
  selectedColor: ['--jane-selection', '#e6007e'],
  focusColor: ['--jane-highlight', '#ffb000'],
  labelColor: ['--jane-text', '#1c2530'],
  labelHaloColor: ['--jane-surface', '#fff'],
} as const;

export function themeOf(element: Element | undefined): DrillTheme {
  const style = element && getComputedStyle(element);
  const colors = Object.entries(COLORS).map(
    ([key, [property, fallback]]) =>
      [key, style?.getPropertyValue(property).trim() || fallback] as const,
  );
  return { opacity: 0.9, ...Object.fromEntries(colors) };
}
