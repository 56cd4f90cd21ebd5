/** The words of the layer panel. */
export interface PanelStrings {
  panelTitle: string;
  panelBrowse: string;
  panelOrder: string;
  panelSearch: string;
  panelMatches: string;
  panelNoMatches: string;
  panelNoGroups: string;
  panelToggleSection: string;

  panelAbout: string;
  panelSettings: string;
  panelSources: string;
  panelMoreInfo: string;
  panelDataDate: string;
  panelUpdated: string;
  panelChoices: string;
  panelSublayers: string;
  panelColorBy: string;
  panelOpacity: string;
  panelOpacityOf: string;
  panelZoomTo: string;

  panelLoading: string;
  panelFailed: string;
  panelZoomIn: string;
  panelZoomOut: string;

  panelOrderHint: string;
  panelNothingShown: string;
  panelMove: string;
  panelMoveUp: string;
  panelMoveDown: string;
  panelMoved: string;

  panelBasemap: string;
  panelAllOff: string;
  panelReset: string;
  panelCopyLink: string;
  panelCopied: string;
  panelCopyFailed: string;
  panelLink: string;
}

export const PANEL_STRINGS: PanelStrings = {
  panelTitle: 'Layers',
  panelBrowse: 'Browse',
  panelOrder: 'Order',
  panelSearch: 'Search layers',
  panelMatches: 'Layers found: {count}',
  panelNoMatches: 'No layer matches.',
  panelNoGroups: 'This map has no layers.',
  panelToggleSection: 'All in {name}',

  panelAbout: 'About {name}',
  panelSettings: 'Legend and settings of {name}',
  panelSources: 'Sources',
  panelMoreInfo: 'More information',
  panelDataDate: 'Data from {date}',
  panelUpdated: 'Updated {date}',
  panelChoices: '{name} options',
  panelSublayers: 'Parts of {name}',
  panelColorBy: 'Colour by',
  panelOpacity: 'Opacity',
  panelOpacityOf: '{name} opacity',
  panelZoomTo: 'Zoom to {name}',

  panelLoading: 'Loading…',
  panelFailed: 'Not everything could be shown.',
  panelZoomIn: 'Zoom in to see this layer.',
  panelZoomOut: 'Zoom out to see this layer.',

  panelOrderHint:
    'The top of this list is the top of the map. Drag a handle, or use the arrow keys on it.',
  panelNothingShown: 'No layer is shown.',
  panelMove: 'Reorder {name}',
  panelMoveUp: 'Move {name} up',
  panelMoveDown: 'Move {name} down',
  panelMoved: '{name} is now {position} of {count}, from the top.',

  panelBasemap: 'Basemap',
  panelAllOff: 'All off',
  panelReset: 'Reset',
  panelCopyLink: 'Copy link',
  panelCopied: 'Link copied.',
  panelCopyFailed: 'The link could not be copied. Copy it from here:',
  panelLink: 'Link to this view',
};
