export { acceptDrops } from './accept-drops';
export type { ExportFormat } from './export-group';
export { exportableSources } from './exportable';
export { FileQueue, type Job } from './file-queue';
export { FILE_STRINGS, type FileStrings } from './strings';

/** The file writers are loaded only when someone exports a group. */
export const loadExporter = (): Promise<typeof import('./export-group')> =>
  import('./export-group');
