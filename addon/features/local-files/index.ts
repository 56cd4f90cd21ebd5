export { acceptDrops } from './accept-drops';
export type { ExportFormat } from './export-group';
export { exportableSources } from './exportable';
export { FileQueue } from './file-queue';
export { FILE_STRINGS, type FileStrings } from './strings';

export type FileNotices = typeof import('./components/notices').default;

/** What is said of a file is loaded only when someone drops one. */
export const loadNotices = (): Promise<{ default: FileNotices }> =>
  import('./components/notices');

/** The file writers are loaded only when someone exports a group. */
export const loadExporter = (): Promise<typeof import('./export-group')> =>
  import('./export-group');
