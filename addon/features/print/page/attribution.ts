import { importedCreditsOf } from '../../../core/engine/internals/read-map';
import type { GLMap } from '../../../core/engine/types';

const CONTROL = '.mapboxgl-ctrl-attrib-inner, .maplibregl-ctrl-attrib-inner';

/** The credits of the sources that are drawn, with or without a control, and whatever a control adds. */
export function attributionOf(gl: GLMap): string {
  const layers = (gl.getStyle()?.layers ?? []) as {
    source?: string;
    layout?: { visibility?: string };
  }[];
  const ids = new Set(
    layers.map(({ source, layout }) => layout?.visibility !== 'none' && source),
  );
  const markup = [
    ...importedCreditsOf(gl),
    ...[...ids].map((id) => {
      const source = id ? gl.getSource(id) : undefined;
      return (source as { attribution?: string } | undefined)?.attribution;
    }),
    gl.getContainer().querySelector(CONTROL)?.innerHTML,
  ];
  const credits = [...new Set(markup.flatMap((html) => textsOf(html ?? '')))];
  return credits
    .filter((a) => !credits.some((b) => b !== a && b.includes(a)))
    .join(' | ');
}

function textsOf(html: string): string[] {
  // A parsed document runs no script and loads no image.
  const { body } = new DOMParser().parseFromString(html, 'text/html');
  for (const unread of body.querySelectorAll(
    '.mapbox-improve-map, script, style',
  ))
    unread.remove();
  return (body.textContent ?? '')
    .split(' | ')
    .map((text) => text.replace(/\s+/g, ' ').trim())
    .filter(Boolean);
}
