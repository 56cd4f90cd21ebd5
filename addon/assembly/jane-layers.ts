import CoreLayers from '../core/components/jane-layers';
import type { BuiltIns } from '../core/feature';
import { BUILT_INS } from './built-ins';

/** Layer groups on a GL map that something else made. Leaves that map as it found it. */
export default class JaneLayers extends CoreLayers {
  protected get builtIns(): BuiltIns {
    return BUILT_INS;
  }
}
