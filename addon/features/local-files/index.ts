export { acceptDrops } from './accept-drops';
export type { ExportFormat } from './export-group';
export { exportableSources } from './exportable';
export { FileQueue, type Job } from './file-queue';
export { FILE_STRINGS, type FileStrings } from './strings';
