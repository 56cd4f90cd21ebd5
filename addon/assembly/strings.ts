import type { DrawStrings } from '../features/draw/strings';
import type { EmbedStrings } from '../features/embed/strings';
import type { FileStrings } from '../features/local-files/strings';
import type { DrillStrings } from '../features/drill-down/strings';
import type { MarkerStrings } from '../features/markers/strings';
import type { PlaceStrings } from '../features/places/strings';
import type { LegendStrings } from '../features/legend/strings';
import type { MenuStrings } from '../features/menu/strings';
import type { PrintStrings } from '../features/print/strings';
import type { PanelStrings } from '../features/panel/strings';
import type { MapStrings } from '../core/session/strings';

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
