import { FileCache } from './file-cache';
import { isFileData, type FileData, type ReadFile } from './file-source';
import type { GroupModel } from '../../core/state/group-model';
import { dataError, type JaneError } from '../../lib/support/errors';
import { isEqual } from '../../lib/support/objects';
import { LatestRequest, type Request } from '../../lib/support/request';
import type { PlanningHost } from '../../core/plan/host';
import type { Stage } from '../../core/plan/stage';
import type { PlannedLayer } from '../../core/plan/types';

interface Entry {
  path: string;
  request: LatestRequest<FileData, ReadFile>;
}

/** Reads the files that a group's sources name, and puts GeoJSON in their place. */
export class FileStage implements Stage {
  readonly #group: GroupModel;
  readonly #host: PlanningHost;
  readonly #bySource = new Map<string, Entry>();

  constructor(group: GroupModel, host: PlanningHost) {
    this.#group = group;
    this.#host = host;
  }

  get requests(): Request[] {
    return [...this.#bySource.values()].map(({ request }) => request);
  }

  get problems(): JaneError[] {
    return [...this.#bySource.values()].flatMap(({ path, request }) =>
      request.failure ? dataError(path, request.failure.cause) : [],
    );
  }

  /** Leaves out the layers whose file is on the way. */
  plan(layers: PlannedLayer[]): PlannedLayer[] {
    const unused = new Set(this.#bySource.keys());
    const planned = layers.flatMap((layer) => {
      const { source } = layer;
      const data = source?.spec['data'];
      if (!source || !isFileData(data)) return layer;
      unused.delete(source.id);
      const { request } = this.#entry(source.id, source.path);
      request.ask(data);
      if (!request.value) return [];
      const { collection, weight } = request.value;
      const spec = { ...source.spec, data: collection };
      return { ...layer, source: { ...source, spec, weight } };
    });
    for (const id of unused) {
      this.#bySource.get(id)?.request.expire();
      this.#bySource.delete(id);
    }

    const { warnings } = this.#group.data;
    const found = [...this.#bySource.values()].flatMap(
      ({ request }) => request.value?.warnings ?? [],
    );
    if (!isEqual(found, warnings.peek())) warnings.value = found;
    return planned;
  }

  #entry(id: string, path: string): Entry {
    const group = this.#group;
    const host = this.#host;
    const read = async (
      data: FileData,
      signal: AbortSignal,
    ): Promise<ReadFile> => {
      const file = await group.data.withProgress(signal, (onProgress) =>
        host.downloads.shared(FileCache).read(data, signal, onProgress),
      );
      if ('url' in data)
        for (const note of file.warnings) console.warn(`${path}: ${note}`);
      return file;
    };
    const entry = this.#bySource.get(id) ?? {
      path,
      request: new LatestRequest(host.model.runtime, read, () =>
        host.replan(group),
      ),
    };
    this.#bySource.set(id, entry);
    return entry;
  }
}
