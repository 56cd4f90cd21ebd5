import type { SourceKind } from '../../core/source-kind';
import {
  FILE_TYPES,
  impliesFile,
  isFileData,
  readFileSpec,
} from './file-source';

/** Files that the engine cannot read, such as CSV, KML and Shapefiles, read into GeoJSON. */
export const files: SourceKind = {
  types: FILE_TYPES,
  keys: ['fileOptions'],
  claims: impliesFile,
  read: readFileSpec,
  geojson: (data, downloads, signal) =>
    isFileData(data)
      ? import('./file-cache')
          .then(({ FileCache }) =>
            downloads.shared(FileCache).read(data, signal),
          )
          .then(({ collection }) => collection)
      : undefined,
  stages: [
    {
      isNeeded: (group) =>
        group.definition.layers.some((layer) =>
          isFileData(group.sourceOf(layer)?.spec['data']),
        ),
      holdsBack: ({ source }) => isFileData(source?.spec['data']),
      load: async (group, host) =>
        new (await import('./file-stage')).FileStage(group, host),
    },
  ],
};
