import type { SourceKind } from '../../core/source-kind';
import { isFileData } from './file-source';

/** CSV, TSV, GPX, KML, KMZ and TopoJSON, read into GeoJSON. */
export const files: SourceKind = {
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
