import type { Feature, FeatureCollection } from 'geojson';
import { featuresOf } from '../../lib/geometry/features';
import { collectionOf, isOnePage } from '../../lib/geometry/paging';
import { Matcher } from '../../lib/joins/matcher';
import { refuse } from '../../lib/support/errors';
import type { Level } from './route';
import type { Region, RegionId } from './types';

/** These properties are added to every feature, as text, for layers to read. */
export const REGION_ID = 'jane_region';
export const REGION_LABEL = 'jane_label';

const AREA = /^((Multi)?Polygon|GeometryCollection)$/;

/** One level's regions, read from its GeoJSON. Features that share an id are one region. */
export class LevelIndex {
  /** The regions, sorted by label. */
  readonly regions: readonly Region[];
  readonly data: FeatureCollection;
  readonly #entries = new Map<string, { region: Region; parts: Feature[] }>();
  readonly #matcher = new Matcher();

  constructor(level: Level, geojson: unknown) {
    const features = featuresOf(geojson);
    if (!features.some(({ geometry }) => AREA.test(geometry?.type ?? '')))
      refuse(`${level.path}.source`, 'expected GeoJSON with polygons');
    this.data = collectionOf(
      features.map((feature, at) => this.#add(level, feature, at)),
      isOnePage(geojson),
    );
    const collator = new Intl.Collator(undefined, { numeric: true });
    this.regions = [...this.#entries.values()]
      .map(({ region }) => region)
      .sort((a, b) => collator.compare(a.label, b.label));
  }

  /** `1` finds `01` when no other region could be meant, as in a join. */
  find(id: RegionId | undefined): Region | undefined {
    const key = this.#matcher.featureFor(String(id ?? ''));
    return key === undefined ? undefined : this.#entries.get(key)?.region;
  }

  featuresOf(regions: readonly Region[]): Feature[] {
    return regions.flatMap(({ id }) => this.#entries.get(id)?.parts ?? []);
  }

  #add(level: Level, feature: Feature, at: number): Feature {
    const { idProperty, parentProperty, labelProperty, path } = level;
    const properties: Region['properties'] = feature.properties ?? {};
    const id =
      textIn(
        idProperty ? properties[idProperty] : (feature.id ?? properties['id']),
      ) ??
      refuse(
        `${path}.idProperty`,
        `feature ${at} has no "${idProperty ?? 'id'}" ${listed(properties)}`,
      );
    const parentId = textIn(properties[parentProperty ?? 'parent']);
    const label = textIn(properties[labelProperty ?? 'name']) ?? id;
    const entry = this.#entries.get(id) ?? {
      region: { id, level: level.id, label, parentId, properties },
      parts: [],
    };
    if (entry.region.parentId !== parentId) {
      const both = `"${entry.region.parentId}" and "${parentId}"`;
      refuse(
        `${path}.idProperty`,
        `"${id}" is in both ${both}; ids must be unique within a level`,
      );
    }

    const added = { [REGION_ID]: id, [REGION_LABEL]: entry.region.label };
    const part = { ...feature, properties: { ...properties, ...added } };
    entry.parts.push(part);
    this.#entries.set(id, entry);
    this.#matcher.features.add(id);
    return part;
  }
}

export function listed(properties: object): string {
  return `(properties: ${Object.keys(properties).join(', ') || 'none'})`;
}

function textIn(value: unknown): string | undefined {
  const isText = typeof value === 'string' || typeof value === 'number';
  return isText && value !== '' ? String(value) : undefined;
}
