import Tooltip from './tooltip';

/** The plain tooltip of every map, which gives way to the app's. */
export default class DefaultTooltip extends Tooltip {
  protected override get isDefault(): boolean {
    return true;
  }
}
