import { guidFor } from '@ember/object/internals';
import Component from '@glimmer/component';
import { cached } from '@glimmer/tracking';
import type { LayerGroupInput } from '../config/types';
import follow from '../ember/follow';
import { GroupPlacement } from '../session/group-placement';
import { sessionOf } from '../session/map-session';
import type { MapHandle } from '../session/types';
import type { GroupModel } from '../state/group-model';
import { Problems } from '../state/problems';
import { JaneError } from '../../lib/support/errors';

interface OwnGroupSignature {
  Args: {
    map: MapHandle;
    /** Makes the config from the owner's arguments, given an id that is free. May throw. */
    build: (id: string) => LayerGroupInput | undefined;
  };
  Blocks: { default: [group: GroupModel] };
}

/** The layer group behind a shape or the like. A wrong argument is reported, and the last good shape stays. */
export default class OwnGroup extends Component<OwnGroupSignature> {
  private readonly session = sessionOf(this.args.map);
  private readonly placement = new GroupPlacement(this.session);
  private readonly problems = new Problems(
    this.session.state.runtime,
    (error) => this.session.state.events.emit('error', error),
  );

  /** Made outside `{{follow}}`, so that it follows all that `@build` reads. */
  @cached private get built(): LayerGroupInput | JaneError | undefined {
    try {
      return this.args.build(`shape-${guidFor(this)}`);
    } catch (error) {
      if (error instanceof JaneError) return error;
      throw error;
    }
  }

  private readonly place = (): void => {
    const { built } = this;
    const isWrong = built instanceof JaneError;
    if (!isWrong) this.placement.update(built, undefined);
    this.problems.set('arguments', isWrong ? [built] : []);
  };

  override willDestroy(): void {
    super.willDestroy();
    this.placement.withdraw();
  }

  <template>
    {{~follow this this.place this.built~}}
    {{~this.placement.marker~}}
    {{~#if this.placement.group}}{{yield this.placement.group}}{{/if~}}
  </template>
}
