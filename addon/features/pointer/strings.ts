/** The words of tooltips and the inspector. */
export interface PointerStrings {
  noData: string;
  inspector: string;
}

export const POINTER_STRINGS: PointerStrings = {
  noData: 'No data',
  inspector: 'Layers under the click',
};
