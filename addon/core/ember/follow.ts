import Helper from '@ember/component/helper';
import { appContextOf } from './app-context';

interface FollowSignature {
  Args: { Positional: [copyIntoState: () => void, ...triggers: unknown[]] };
  Return: undefined;
}

/**
 * Runs a function now, and again when an argument that it read changes. State
 * that it reads is not followed, unless it is passed as well.
 */
export default class Follow extends Helper<FollowSignature> {
  override compute(
    positional: FollowSignature['Args']['Positional'],
  ): undefined {
    // Copying reads every argument, and so follows it.
    const [copyIntoState] = [...positional];
    appContextOf(this).runtime.duringRender(copyIntoState);
  }
}

/**
 * Goes before a component's `{{follow}}`s. An argument is worked out when it is
 * first read, and one first read inside `{{follow}}` would never notice that the
 * map state it was made from has changed.
 */
export function readArgs(component: { args: object }): undefined {
  Object.values(component.args);
}
