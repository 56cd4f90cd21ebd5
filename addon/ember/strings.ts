import type { DrillStrings } from '../drill/strings';
import type { LegendStrings } from '../legend/strings';
import type { MapStrings } from '../session/strings';

/**
 * Every word that the addon shows or announces. `{name}` marks a value. Each
 * feature keeps its defaults beside its code, so that they ship only with it.
 */
export type Strings = MapStrings & DrillStrings & LegendStrings;
