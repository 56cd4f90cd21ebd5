import Component from '@glimmer/component';
import { element } from 'ember-element-helper';
import type { LayerGroupInput } from '../config/types';
import follow from '../ember/follow';
import { GroupPlacement } from '../session/group-placement';
import { sessionOf } from '../session/map-session';
import type { MapHandle } from '../session/types';
import type { GroupState } from '../state/types';

export type YieldedGroup = GroupState;

export interface LayerGroupSignature {
  Element: Element;
  Args: {
    /** Read once. */
    map: MapHandle;
    /** A new config updates the map in place. */
    config: LayerGroupInput | undefined;
    /** A controller whose query params keep this group's state. */
    qps?: object;
    /** Wraps the block in this element. Without it, or a class, there is no wrapper. */
    tagName?: string;
    classNames?: string | readonly string[];
    class?: string;
  };
  Blocks: { default: [group: YieldedGroup] };
}

/** Puts one layer group on a map, and yields its state. */
export default class LayerGroup extends Component<LayerGroupSignature> {
  private readonly placement = new GroupPlacement(sessionOf(this.args.map));

  private get classes(): string | undefined {
    const classes = [this.args.classNames, this.args.class].flat();
    return classes.filter(Boolean).join(' ') || undefined;
  }

  private get tagName(): string {
    return this.args.tagName ?? (this.classes ? 'div' : '');
  }

  private readonly followConfig = (): void => {
    this.placement.update(this.args.config, this.args.qps ?? undefined);
  };

  override willDestroy(): void {
    super.willDestroy();
    this.placement.withdraw();
  }

  <template>
    {{~follow this.followConfig~}}
    {{~this.placement.marker~}}
    {{~#if this.placement.group~}}
      {{~#let (element this.tagName) as |Wrapper|~}}
        <Wrapper class={{this.classes}} ...attributes>
          {{~yield this.placement.group~}}
        </Wrapper>
      {{~/let~}}
    {{~/if~}}
  </template>
}
