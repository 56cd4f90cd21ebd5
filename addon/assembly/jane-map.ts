import CoreMap from '../core/components/jane-map';
import type { BuiltIns } from '../core/feature';
import { BUILT_INS } from './built-ins';

/** A map that loads its engine, draws layer groups and can keep its view in the URL. */
export default class JaneMap extends CoreMap {
  protected get builtIns(): BuiltIns {
    return BUILT_INS;
  }
}
