import type { DrawStrings } from '../draw/strings';
import type { EmbedStrings } from '../embed/strings';
import type { FileStrings } from '../local-files/strings';
import type { DrillStrings } from '../drill/strings';
import type { MarkerStrings } from '../markers/strings';
import type { PlaceStrings } from '../places/strings';
import type { LegendStrings } from '../legend/strings';
import type { MenuStrings } from '../menu/strings';
import type { PrintStrings } from '../print/strings';
import type { PanelStrings } from '../panel/strings';
import type { MapStrings } from '../session/strings';

/**
 * Every word that the addon shows or announces. `{name}` marks a value. Each
 * feature keeps its defaults beside its code, so that they ship only with it.
 */
export type Strings = MapStrings &
  DrawStrings &
  DrillStrings &
  EmbedStrings &
  FileStrings &
  LegendStrings &
  MarkerStrings &
  MenuStrings &
  PanelStrings &
  PlaceStrings &
  PrintStrings;
