import type { MapSession } from '../../core/session/map-session';
import type { FileOptions } from '../../lib/files/types';
import { messageOf } from '../../lib/support/errors';
import { Cell } from '../../lib/support/runtime';

export interface Job {
  name: string;
  progress: Cell<number>;
  failure: Cell<string | undefined>;
  /** Cancels the read, or dismisses its failure. */
  end: () => void;
}

/** The files that a person gave to one map, while they are read or after they failed. */
export class FileQueue {
  readonly jobs: Cell<readonly Job[]>;
  readonly lastAdded: Cell<string | undefined>;
  readonly #session: MapSession;
  #count = 0;
  #turn: Promise<void> = Promise.resolve();

  constructor(session: MapSession) {
    const { runtime } = session.state;
    this.#session = session;
    this.jobs = new Cell<readonly Job[]>(runtime, []);
    this.lastAdded = new Cell<string | undefined>(runtime, undefined);
  }

  add(files: Iterable<File>, options: FileOptions): void {
    const { runtime } = this.#session.state;
    for (const file of files) {
      const controller = new AbortController();
      const job: Job = {
        name: file.name,
        progress: new Cell(runtime, 0),
        failure: new Cell<string | undefined>(runtime, undefined),
        end: () => {
          controller.abort();
          this.jobs.value = this.jobs.peek().filter((other) => other !== job);
        },
      };
      this.jobs.value = [...this.jobs.peek(), job];
      const release = runtime.hold('reading a file');
      // Files are read one at a time, so that only one file's text is in memory.
      this.#turn = this.#turn
        .then(() => this.#read(file, options, job, controller.signal))
        .then(job.end, (error) => void (job.failure.value = messageOf(error)))
        .finally(release);
    }
  }

  destroy(): void {
    for (const job of this.jobs.peek()) job.end();
  }

  async #read(
    file: File,
    options: FileOptions,
    job: Job,
    signal: AbortSignal,
  ): Promise<void> {
    const { addFile } = await import('./add-file');
    await addFile(this.#session, file, ++this.#count, {
      ...options,
      signal,
      onProgress: (fraction) => (job.progress.value = fraction),
    });
    this.lastAdded.value = file.name;
  }
}
