export const CROP = 'jane_crop';
export const SHIFT = 'jane_shift';

/** Moves every vertex so that one part of the picture fills the viewport. */
export function cropVertices(source: string): string {
  const renamed = source.replace(/\bvoid\s+main\s*\(/g, 'void jane_main(');
  return `${renamed}
uniform highp vec4 ${CROP};
void main() {
  jane_main();
  gl_Position.xy = gl_Position.xy * ${CROP}.xy + ${CROP}.zw * gl_Position.w;
}`;
}

/**
 * Shifts `gl_FragCoord`, so that a fragment sees its position in the whole
 * picture and not in one part.
 */
export function shiftFragments(source: string): string {
  if (!source.includes('gl_FragCoord')) return source;
  const lines = source
    .replace(/\bgl_FragCoord\b/g, `(gl_FragCoord + ${SHIFT})`)
    .split('\n');

  // The uniform must be declared after any #version and #extension, and outside any #if.
  const last = lines.findLastIndex((line) =>
    /^\s*#\s*(version|extension)/.test(line),
  );
  let depth = 0;
  let at = 0;
  for (; at < lines.length && (at <= last || depth > 0); at++) {
    if (/^\s*#\s*if/.test(lines[at]!)) depth++;
    if (/^\s*#\s*endif/.test(lines[at]!)) depth--;
  }
  lines.splice(at, 0, `uniform highp vec4 ${SHIFT};`);
  return lines.join('\n');
}
