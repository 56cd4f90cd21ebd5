import type { Feature } from '../../core/feature';
import type { MapSession } from '../../core/session/map-session';
import type { Patch } from '../../lib/patch/types';
import { configError } from '../../lib/support/errors';
import { GivenSpec } from './given-spec';
import { SpecEditor } from './spec-editor';

/** A map as data: `@spec`, `map.spec`, `toSpec` and `applyPatch`, and advice on configs in development. */
export const spec: Feature = {
  name: 'spec',

  extendMap(session) {
    let made: SpecEditor | undefined;
    const editor = (): SpecEditor => (made ??= new SpecEditor(session));
    return {
      get specEditor() {
        return editor();
      },
      get spec() {
        return editor().live;
      },
      set spec(value) {
        editor().assign(value);
      },
      toSpec: () => editor().toSpec(),
      applyPatch: (patches: readonly Patch[]) => editor().apply(patches),
    };
  },

  follow(session, { spec = null, layerGroups }) {
    const { content, state } = session;
    state.problems.set(
      'content',
      spec !== null && layerGroups
        ? [configError('@layerGroups', 'ignored, as the map has a @spec')]
        : [],
    );
    const hasStarted = content.isMounted;
    const wasRefused = refusalOf(session);
    if (spec === null) session.givenSpec = content.override = undefined;
    else (session.givenSpec ??= new GivenSpec(session)).follow(spec);
    content.mount();
    // Starting again shows the refusal as the map's error, or clears it.
    if (hasStarted && (wasRefused ?? refusalOf(session)))
      session.host.restart();
  },

  prepare(session) {
    const refusal = refusalOf(session);
    if (refusal) throw refusal;
    return Promise.all([
      // With a spec, every patch from `@onLoad` on is checked in full.
      session.givenSpec && session.specEditor.loadValidator(),
      session.host.isDeveloping && !session.suggest && loadAdvice(session),
    ]);
  },
};

/** Set while none of the specs that the map was given could be used. */
function refusalOf({ givenSpec }: MapSession): Error | undefined {
  return givenSpec?.value ? undefined : givenSpec?.refusal;
}

async function loadAdvice(session: MapSession): Promise<void> {
  try {
    await (await import('./validate/advise')).default(session);
  } catch {
    // The map works without advice, and its next start tries again.
  }
}
