import { idOf } from '../../../core/config/collection';
import { sourceOf } from '../../../core/config/layer-source';
import type {
  Group,
  Layer,
  Reject,
  Source,
} from '../../../core/config/normal-form';
import { ENGINE_TYPES } from '../../../core/config/own-source';
import { namesIn, type Readers } from '../../../core/config/readers';
import { PALETTE_NAMES } from '../../../lib/joins/palettes';
import { unknownName } from '../../../lib/support/errors';
import {
  isDictionary,
  isList,
  type Dictionary,
} from '../../../lib/support/objects';

/** What a group may name beyond its own parts. */
export interface Surroundings {
  sources: ReadonlyMap<string, Source>;
  basemapIds: string[];
  basemapSources: Map<string, unknown>;
  /** Of every group and every basemap. */
  layerIds: Set<string>;
  /** A basemap at a URL, or a group's `load`, may have what we cannot see. */
  hasUnseen: boolean;
}

export function surroundingsOf(
  groups: Group[],
  sources: ReadonlyMap<string, Source>,
  basemaps: unknown,
  otherStyle: unknown,
): Surroundings {
  const listed = isList(basemaps) ? basemaps.filter(isDictionary) : [];
  const styles =
    listed.length > 0 ? listed.map(({ style }) => style) : [otherStyle];
  const inline = styles.filter(isDictionary);
  const layers = [...inline, ...groups].flatMap(({ layers }) =>
    isList(layers) ? layers : [],
  );
  return {
    sources,
    basemapIds: listed.flatMap((basemap) => idOf(basemap) ?? []),
    basemapSources: new Map(
      inline.flatMap(({ sources }) => Object.entries(sources ?? {})),
    ),
    layerIds: new Set(layers.flatMap((layer) => idOf(layer) ?? [])),
    hasUnseen:
      styles.some((style) => typeof style === 'string') ||
      inline.some((style) => style['imports']) ||
      groups.some(({ load }) => load),
  };
}

export function sourceSpecOf(
  layer: Layer,
  group: Group,
  around: Surroundings,
): Dictionary | undefined {
  const source =
    sourceOf(layer, group, around.sources)?.spec ??
    around.basemapSources.get(layer.sourceId ?? '');
  return isDictionary(source) ? source : undefined;
}

export function checkReferences(
  group: Group,
  config: Dictionary,
  around: Surroundings,
  reject: Reject,
): void {
  const expect = expectKnown(reject);
  const { id, layers, colorBy, load } = group;
  expect(`${id}.basemap`, 'basemap', group.basemap, around.basemapIds);
  if (load) return;
  expect(
    `${id}.choice`,
    'layer',
    group.choice,
    layers.map(({ key }) => key),
  );
  expect(
    `${id}.coloring`,
    'colorBy',
    group.defaultColorById,
    colorBy.map((each) => each.id),
  );

  for (const { path, palette } of colorBy)
    expect(`${path}.palette`, 'palette', palette, PALETTE_NAMES);

  for (const layer of layers) {
    const { path, spec, sourceId, before } = layer;
    if (before && !around.hasUnseen && !around.layerIds.has(before)) {
      const owner = before === config['before'] ? id : path;
      expect(`${owner}.before`, 'layer', before, [...around.layerIds]);
    }

    const source = sourceSpecOf(layer, group, around);
    const queries = source?.['source-layers'];
    if (isList(queries) && queries.length > 0) {
      const known = queries.flatMap((query) => idOf(query) ?? []);
      expect(
        `${path}.source-layer`,
        'source-layer',
        spec['source-layer'] ?? '',
        known,
      );
    }
    // A basemap's sources are tiles.
    const drawsTiles =
      spec['source-layer'] ?? /^(raster|hillshade)/.test(spec.type);
    if (source || (around.hasUnseen && drawsTiles)) continue;
    const known = [group.sources, around.sources, around.basemapSources];
    expect(
      `${path}.source`,
      'source',
      sourceId,
      known.flatMap((each) => [...each.keys()]),
    );
  }
}

export function checkProvider(
  { spec, path }: Source,
  readers: Readers,
  providers: readonly string[] = [],
  reject: Reject,
): void {
  const expect = expectKnown(reject);
  expect(`${path}.type`, 'type', spec.type, [
    ...providers,
    ...ENGINE_TYPES,
    ...namesIn(readers, 'types'),
  ]);
  expect(`${path}.filterWith`, 'filterWith', spec['filterWith'], [
    ...namesIn(readers, 'dialects'),
    ...providers,
  ]);
}

export function expectKnown(
  reject: Reject,
): (path: string, what: string, name: unknown, known: string[]) => void {
  return (path, what, name, known) => {
    if (typeof name === 'string' && !known.includes(name))
      reject(path, unknownName(what, name, known));
  };
}
