import { Emitter } from '../../lib/support/emitter';
import { SharedRequests } from '../../lib/support/shared-requests';
import type { Downloads } from '../../core/data/downloads';
import type { FileData, ReadFile } from './file-source';

/** Fetches and reads each of a map's files once, whatever its format. */
export class FileCache {
  readonly #downloads: Downloads;
  readonly #files = new SharedRequests<ReadFile>();
  /** By the key of a file, as several groups may wait for one. */
  readonly #progress = new Emitter<Record<string, number>>();

  constructor(downloads: Downloads) {
    this.#downloads = downloads;
  }

  async read(
    data: FileData,
    signal: AbortSignal,
    onProgress?: (fraction: number) => void,
  ): Promise<ReadFile> {
    if ('read' in data) return data.read;
    const key = JSON.stringify(data);
    const stop = onProgress && this.#progress.on(key, onProgress);
    const start = async (signal: AbortSignal): Promise<ReadFile> => {
      const [response, { readResponse }] = await Promise.all([
        this.#downloads.fetch(data.url, signal),
        import('./read-response'),
      ]);
      return readResponse(response, data, this.#downloads, signal, (fraction) =>
        this.#progress.emit(key, fraction),
      );
    };
    return this.#files.get(key, signal, start).finally(stop);
  }
}
