import { dataError, refuse } from '../../lib/support/errors';
import { LevelIndex, listed } from './level-index';
import { levelIndex, type Level } from './route';
import type { Region, RegionCatalogue, RegionId } from './types';

const NAMED_ORPHANS = 5;

/** The regions of a hierarchy. A level is fetched once, when it is first needed. */
export class Catalogue implements RegionCatalogue {
  readonly #levels: Level[];
  readonly #download: (data: unknown) => Promise<unknown>;
  readonly #loading = new Map<string, Promise<LevelIndex>>();
  readonly #loaded = new Map<string, LevelIndex>();
  readonly #checked = new Set<string>();

  constructor(levels: Level[], download: (data: unknown) => Promise<unknown>) {
    this.#levels = levels;
    this.#download = download;
  }

  find = async (id: RegionId, level: string): Promise<Region | undefined> =>
    (await this.load(level)).find(id);

  list = async (level: string, within?: Region): Promise<readonly Region[]> => {
    if (!within) return (await this.load(level)).regions;
    const [top, ...lower] = await this.#span(within.level, level);
    const own = top?.find(within.id);
    let [above, regions] = [top, own ? [own] : []];
    for (const index of lower) {
      const parents = new Set<Region | undefined>(regions);
      regions = index.regions.filter(({ parentId }) =>
        parents.has(above?.find(parentId)),
      );
      above = index;
    }
    return regions;
  };

  /**
   * A region's ancestors from level `top` down, followed by the region itself.
   * The list is empty if any of them is missing.
   */
  async lineage(id: RegionId, level: string, top: string): Promise<Region[]> {
    const lineage: Region[] = [];
    for (const index of (await this.#span(top, level)).reverse()) {
      const region = index.find(lineage[0] ? lineage[0].parentId : id);
      if (!region) return [];
      lineage.unshift(region);
    }
    return lineage;
  }

  /** A level's index. Undefined until the level has loaded. */
  peek(level: string): LevelIndex | undefined {
    return this.#loaded.get(level);
  }

  load(id: string): Promise<LevelIndex> {
    const level = this.#levels[this.#depth(id)]!;
    const loading = this.#loading.get(id) ?? this.#read(level);
    this.#loading.set(id, loading);
    return loading;
  }

  #depth(id: string): number {
    return levelIndex(this.#levels, id, 'catalogue');
  }

  async #read(level: Level): Promise<LevelIndex> {
    const geojson = await this.#download(level.data).catch((cause) => {
      this.#loading.delete(level.id);
      throw dataError(`${level.path}.source`, cause);
    });
    const index = new LevelIndex(level, geojson);
    this.#loaded.set(level.id, index);
    return index;
  }

  async #span(top: string, bottom: string): Promise<LevelIndex[]> {
    const levels = this.#levels.slice(
      this.#depth(top),
      this.#depth(bottom) + 1,
    );
    const indexes = await Promise.all(levels.map(({ id }) => this.load(id)));
    levels.forEach((level, at) => {
      if (at > 0) this.#checkParents(level, indexes[at]!, indexes[at - 1]!);
    });
    return indexes;
  }

  #checkParents(
    level: Level,
    { regions }: LevelIndex,
    above: LevelIndex,
  ): void {
    if (this.#checked.has(level.id)) return;
    const path = `${level.path}.parentProperty`;
    const orphans = regions.filter(({ parentId }) => !above.find(parentId));
    if (orphans.length === regions.length) {
      const property = level.parentProperty ?? 'parent';
      const upper = above.regions[0]?.level;
      const reason = `no feature's "${property}" is the id of a region in level "${upper}"`;
      refuse(path, `${reason} ${listed(regions[0]!.properties)}`);
    }

    this.#checked.add(level.id);
    if (orphans.length === 0) return;
    const named = orphans.slice(0, NAMED_ORPHANS).map(({ id }) => id);
    console.warn(
      `${path}: ${orphans.length} regions have no known parent, such as ${named.join(', ')}`,
    );
  }
}
