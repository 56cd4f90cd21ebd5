import { fn } from '@ember/helper';
import Component from '@glimmer/component';
import type { MapSession } from '../../../core/session/map-session';
import type { GroupModel } from '../../../core/state/group-model';
import { candidatesIn, FEATURE_ID, hasFills } from '../areas';
import type { Inquiry } from '../inquiry';
import Choice, { optionsOf, type Option } from './choice';

/** The controls that choose the areas, the two keys and the column to colour by. */
export default class JoinFields extends Component<{
  Args: { session: MapSession; inquiry: Inquiry };
}> {
  private get group(): GroupModel | undefined {
    const { group, draft } = this.args.inquiry.state;
    return group ?? draft?.areas.group;
  }

  /** A group of lines is offered while it is shown, as its lines may be the outlines of areas. */
  private get groups(): Option[] {
    return candidatesIn(this.args.session)
      .filter((each) => each === this.group || each.visible || hasFills(each))
      .map(({ id, title }) => ({ id, title }));
  }

  private get properties(): Option[] {
    const { state, words } = this.args.inquiry;
    return [...(state.draft?.areas.keys.keys() ?? [])].map((id) => ({
      id,
      title: id === FEATURE_ID ? words.filesFeatureId : id,
    }));
  }

  <template>
    {{#let @inquiry.words @inquiry.state.draft as |words draft|}}
      <div class="jane-file-dialog__pair">
        {{#if this.groups}}
          <Choice
            @label={{words.filesJoinGroup}}
            @options={{this.groups}}
            @chosen={{this.group.id}}
            @placeholder={{words.filesChoose}}
            @onChoose={{@inquiry.setGroup}}
          />
        {{/if}}
        {{#if draft}}
          <Choice
            @label={{words.filesJoinValue}}
            @options={{optionsOf draft.table.columns}}
            @chosen={{draft.value}}
            @onChoose={{fn @inquiry.setColumn "value"}}
          />
          <Choice
            @label={{words.filesJoinKey}}
            @options={{optionsOf draft.table.columns}}
            @chosen={{draft.key}}
            @onChoose={{fn @inquiry.setColumn "key"}}
          />
          <Choice
            @label={{words.filesJoinFeatureKey}}
            @options={{this.properties}}
            @chosen={{draft.featureKey}}
            @onChoose={{fn @inquiry.setColumn "featureKey"}}
          />
        {{/if}}
      </div>
    {{/let}}
  </template>
}
