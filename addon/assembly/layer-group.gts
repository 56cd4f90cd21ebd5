import { hash } from '@ember/helper';
import Component from '@glimmer/component';
import type { WithBoundArgs } from '@glint/template';
import { element } from 'ember-element-helper';
import type { LayerGroupInput } from '../core/config/types';
import { withoutProxy } from '../core/ember/controller-store';
import follow from '../core/ember/follow';
import withParts from './with-parts';
import { GroupPlacement } from '../core/session/group-placement';
import { GroupReference } from '../core/session/group-reference';
import { sessionOf } from '../core/session/map-session';
import type { MapHandle } from '../core/session/types';
import { updateSqlFor, type UpdateSql } from '../compat/update-sql';
import type { GroupModel } from '../core/state/group-model';
import type { GroupState } from '../core/state/types';
import MultiSelect from '../features/filters/components/multi-select';
import Timeline from '../features/filters/components/timeline';

type BoundTimeline = WithBoundArgs<typeof Timeline, 'group'>;
type BoundMultiSelect = WithBoundArgs<typeof MultiSelect, 'group'>;

/** A group's state with its controls. */
export interface YieldedGroup extends GroupState {
  Timeline: BoundTimeline;
  'timeline-control': BoundTimeline;
  MultiSelect: BoundMultiSelect;
  'multi-select-control': BoundMultiSelect;
  update: UpdateSql;
  updateSql: UpdateSql;
}

export interface LayerGroupSignature {
  Element: Element;
  Args: {
    /** Read once. */
    map: MapHandle;
    /** A new config updates the map in place. */
    config?: LayerGroupInput;
    /** In place of `@config`: the id of a group that the map already has. */
    for?: string;
    /** Whether the group starts shown. A new value shows or hides it. */
    visible?: boolean | string | null;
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
  private readonly reference = new GroupReference(
    sessionOf(this.args.map),
    this.args,
  );

  private get group(): GroupModel | undefined {
    return this.placement.group ?? this.reference.group;
  }

  private get classes(): string | undefined {
    const classes = [this.args.classNames, this.args.class].flat();
    return classes.filter(Boolean).join(' ') || undefined;
  }

  private get tagName(): string {
    return this.args.tagName ?? (this.classes ? 'div' : '');
  }

  private readonly followConfig = (): void => {
    this.placement.update(this.args.config, withoutProxy(this.args.qps));
  };

  private readonly followGroup = (): void => {
    this.reference.update(this.placement.group);
  };

  override willDestroy(): void {
    super.willDestroy();
    this.placement.withdraw();
    this.reference.destroy();
  }

  <template>
    {{~follow this this.followConfig~}}
    {{~follow this this.followGroup this.group~}}
    {{~this.placement.marker~}}
    {{~#let this.group as |group|~}}
      {{~#if group~}}
        {{~#let
          (element this.tagName)
          (component Timeline map=@map group=group)
          (component MultiSelect map=@map group=group)
          (updateSqlFor group)
          as |Wrapper timeline multiSelect update|
        ~}}
          <Wrapper class={{this.classes}} ...attributes>
            {{~yield
              (withParts
                group
                (hash
                  Timeline=timeline
                  timeline-control=timeline
                  MultiSelect=multiSelect
                  multi-select-control=multiSelect
                  update=update
                  updateSql=update
                )
              )
            ~}}
          </Wrapper>
        {{~/let~}}
      {{~/if~}}
    {{~/let~}}
  </template>
}
