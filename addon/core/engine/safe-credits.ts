import { sourceOfEvent } from './internals/event-source';
import { listen } from './listen';
import type { GLMap } from './types';

const TAG = /<([a-z/!?][^>]*>?)?/gi;
const HARMLESS =
  /^<(\/?(b|i|em|strong|span|br) ?\/?|\/a|a(\s+(href=("https?:[^"]*"|'https?:[^']*')|(target|title|rel|class|role|aria-label)=("[^"]*"|'[^']*')))*\s*)>$/i;

/** Removes all markup except web links and emphasis. */
function safeCredit(html: string): string {
  return html.replace(TAG, (tag) =>
    tag === '<' ? '&lt;' : HARMLESS.test(tag) ? tag : '',
  );
}

/**
 * Engines write a source's `attribution` into the page as HTML, and it may come
 * from a spec, a style or a TileJSON document that the app never saw.
 */
export function keepCreditsSafe(gl: GLMap): void {
  const guarded = new WeakSet<object>();
  listen(gl, {
    sourcedataloading(event) {
      const source = sourceOfEvent(gl, event) as { attribution?: unknown };
      if (!source || guarded.has(source)) return;
      guarded.add(source);
      let { attribution } = source;
      Object.defineProperty(source, 'attribution', {
        enumerable: true,
        configurable: true,
        get: () =>
          typeof attribution === 'string' ? safeCredit(attribution) : undefined,
        set: (value: unknown) => (attribution = value),
      });
    },
  });
}
