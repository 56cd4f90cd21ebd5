import type { JaneMapSignature } from 'ember-jane-maps';

type SandboxArgs = JaneMapSignature['Args'] & { hasLegend?: boolean };

/** Browser checks of configs that are not in the build set `window.sandboxArgs` before the page loads. */
export default function sandboxArgs(): SandboxArgs {
  return (window as { sandboxArgs?: object }).sandboxArgs ?? {};
}
