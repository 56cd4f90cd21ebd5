export interface MarkerStrings {
  marker: string;
  popup: string;
  closePopup: string;
  cluster: string;
}

export const MARKER_STRINGS: MarkerStrings = {
  marker: 'Marker',
  popup: 'Details',
  closePopup: 'Close',
  cluster: '{count} places. Zoom in',
};
