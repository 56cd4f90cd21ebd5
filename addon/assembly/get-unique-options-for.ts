import type { BuiltIns } from '../core/feature';
import UniqueOptionsHelper from '../features/filters/components/get-unique-options-for';
import { BUILT_INS } from './built-ins';

/** The sorted, distinct values of a column. */
export default class GetUniqueOptionsFor extends UniqueOptionsHelper {
  protected get builtIns(): BuiltIns {
    return BUILT_INS;
  }
}
