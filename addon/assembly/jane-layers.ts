import CoreLayers from '../core/components/jane-layers';
import type { Scope } from '../core/components/scope';
import type { BuiltIns } from '../core/feature';
import { BUILT_INS } from './built-ins';
import MapScope, { type YieldedMap } from './map-scope';

/** Layer groups on a GL map that something else made. Leaves that map as it found it. */
export default class JaneLayers extends CoreLayers<YieldedMap> {
  protected get builtIns(): BuiltIns {
    return BUILT_INS;
  }

  protected get Scope(): Scope<YieldedMap> {
    return MapScope;
  }
}
