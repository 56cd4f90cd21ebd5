import Component from '@glimmer/component';
import { lazyComponent } from '../../../core/ember/lazy-component';
import type { MapSession } from '../../../core/session/map-session';
import type DefaultTooltip from './default-tooltip';
import type Inspector from './inspector';

const loadTooltip = (): Promise<{ default: typeof DefaultTooltip }> =>
  import('./default-tooltip');
const loadInspector = (): Promise<{ default: typeof Inspector }> =>
  import('./inspector');

/** The map's own tooltip and the inspector of `@debug`. Each loads when it is first needed. */
export default class PointerOverlays extends Component<{
  Args: { session: MapSession };
}> {
  private get Tooltip(): typeof DefaultTooltip | undefined {
    const { session } = this.args;
    if (!session.pointer.isActive.value) return undefined;
    return lazyComponent(session, loadTooltip).value;
  }

  private get Inspector(): typeof Inspector | undefined {
    const { session } = this.args;
    if (!session.pointer.inspected.value) return undefined;
    return lazyComponent(session, loadInspector).value;
  }

  <template>
    {{~#if this.Tooltip}}<this.Tooltip @map={{@session}} />{{/if~}}
    {{~#if this.Inspector}}<this.Inspector @session={{@session}} />{{/if~}}
  </template>
}
