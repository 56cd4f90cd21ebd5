import Helper from '@ember/component/helper';
import { appContextOf } from './app-context';

interface FollowSignature {
  Args: { Positional: [copyIntoState: () => void] };
  Return: undefined;
}

/** Runs a function now, and again when an argument that it read changes. */
export default class Follow extends Helper<FollowSignature> {
  override compute([copyIntoState]: [() => void]): undefined {
    appContextOf(this).runtime.duringRender(copyIntoState);
  }
}
