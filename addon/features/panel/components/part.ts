import Component from '@glimmer/component';
import { cached } from '@glimmer/tracking';
import { PANEL_STRINGS, type PanelStrings } from '../strings';
import { sessionOf, type MapSession } from '../../../core/session/map-session';
import { fill, type MapStrings } from '../../../core/session/strings';
import type { MapHandle } from '../../../core/session/types';
import type { GroupModel } from '../../../core/state/group-model';

export interface PartSignature {
  Element: HTMLDivElement;
  Args: { map: MapHandle };
}

export interface GroupPartSignature {
  Element: HTMLDivElement;
  Args: { map: MapHandle; group: GroupModel };
}

/** A string with its `{name}` filled in. */
export const named = (text: string, name: string): string =>
  fill(text, { name });

/** What the panel's components share: the session behind `@map`, and its words. */
export default class Part<
  Signature extends { Args: { map: MapHandle } },
> extends Component<Signature> {
  protected get session(): MapSession {
    return sessionOf((this.args as Signature['Args']).map);
  }

  @cached protected get words(): PanelStrings & MapStrings {
    return this.session.words(PANEL_STRINGS);
  }
}
