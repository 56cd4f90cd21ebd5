// eslint-disable-next-line ember/no-classic-components -- Only its type is used.
import type ClassicComponent from '@ember/component';
import Helper from '@ember/component/helper';
import { createCache, getValue } from '@glimmer/tracking/primitives/cache';
import { appContextOf } from './app-context';

interface FollowSignature {
  Args: {
    Positional: [
      component: { args: object } | ClassicComponent,
      copyIntoState: () => void,
      ...triggers: unknown[],
    ];
  };
  Return: undefined;
}

/**
 * Runs a function that copies a component's arguments into state, and runs it
 * again when an argument that it read changes. Map state that the function reads
 * is not followed, unless it is also passed as a trigger.
 */
export default class Follow extends Helper<FollowSignature> {
  /** Keeps a change to an argument that the function did not read from running it. */
  #run: ReturnType<typeof createCache<void>> | undefined;

  override compute(
    positional: FollowSignature['Args']['Positional'],
  ): undefined {
    // Ember works out an argument when it is first read. That must happen here,
    // where map state is tracked, or one made from map state would never update.
    // Ember has already worked out all of a classic component's.
    const component = positional[0];
    if ('args' in component) Object.values(component.args);

    this.#run ??= createCache(() => {
      // Spreading reads every trigger, and so follows it.
      const [, copyIntoState] = [...positional];
      appContextOf(this).runtime.duringRender(copyIntoState);
    });
    getValue(this.#run);
  }
}
