export const FILE_STRINGS = {
  filesAdd: 'Add a file',
  filesHint:
    'or drop a CSV, Excel, Shapefile, GeoJSON, KML or GPX file on the map',
  filesDrop: 'Drop to add to the map',
  filesSection: 'Your files',
  filesReading: 'Reading {name}',
  filesAdded: 'Added {name}',
  filesCancel: 'Cancel',
  filesCancelOf: 'Cancel reading {name}',
  filesDismiss: 'Dismiss',
  filesLocal: 'This file stays on your device. It is not part of the link.',
  filesRemove: 'Remove',
  filesRemoveOf: 'Remove {name}',
  filesExport: 'Export',
  filesExportAs: 'Export {name} as {format}',
  filesPoints: 'Points',
  filesLines: 'Lines',
  filesAreas: 'Areas',
};

export type FileStrings = typeof FILE_STRINGS;
