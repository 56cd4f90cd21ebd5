import type * as StyleSpec from '@maplibre/maplibre-gl-style-spec';
import { isFileData } from '../../../sources/files/index';
import type { Layer, Reject, Source } from '../../../core/config/normal-form';
import { check, oneOf } from '../../../core/config/rules';
import type { ColorBy } from '../../../lib/joins/types';
import { messageOf } from '../../../lib/support/errors';
import {
  isDictionary,
  isList,
  textOf,
  type Dictionary,
} from '../../../lib/support/objects';
import type { Rule } from '../../../lib/support/rule';
import { MAPBOX_ONLY } from './generated';
import { suggest } from './suggest';

const SOURCE_TYPES = /^(vector|raster(-dem)?|geojson|video|image)$/;
const RASTER_SOURCES = /^(raster|image|video|canvas)$/;

/** Stands in for a source that we cannot see into, and suits any layer of its kind. */
function standInFor({ type }: Layer['spec']): object {
  if (type === 'raster') return { type: 'raster', url: 'tiles' };
  return /^(hillshade|color-relief)$/.test(type)
    ? { type: 'raster-dem', url: 'tiles' }
    : { type: 'geojson', data: 'data', lineMetrics: true };
}

/** MapLibre's rules for layers and sources. What only Mapbox GL knows is left to that engine. */
export class StyleRules {
  readonly #library: typeof StyleSpec;

  constructor(library: typeof StyleSpec) {
    this.#library = library;
  }

  suggest(layerType: string, path: string): string | undefined {
    return suggest(this.#library.latest, layerType, path);
  }

  checkLayer(
    layer: Layer,
    source: Dictionary | undefined,
    reject: Reject,
  ): void {
    const { spec, path, sourceId } = layer;
    if (spec.type === 'custom' || MAPBOX_ONLY.layerTypes.includes(spec.type))
      return;
    const type = String(source?.['type']);
    const isMismatch =
      spec.type === 'raster' ? type === 'geojson' : RASTER_SOURCES.test(type);
    if (isMismatch)
      reject(
        `${path}.source`,
        `a ${spec.type} layer cannot draw a ${type} source`,
      );

    const isSeen = /^(vector|geojson|raster-dem)$/.test(type);
    const sources = { [sourceId ?? '']: isSeen ? source : standInFor(spec) };
    const portable = {
      ...spec,
      ...(sourceId && { source: sourceId }),
      ...(usesMapboxOperator(spec['filter']) && { filter: true }),
      paint: withoutMapboxOnly(spec.paint),
      layout: withoutMapboxOnly(spec.layout),
    };
    const style = { sources, layers: [portable] };
    for (const [at, reason] of this.#errors(style, 'layers[0]')) {
      const hint = this.suggest(spec.type, at);
      reject(path + at, hint ? `${reason}. ${hint}` : reason);
    }
  }

  checkColors(
    { path, palette, categories, noDataColor }: ColorBy,
    reject: Reject,
  ): void {
    const lists = {
      palette: isList(palette) ? palette : [],
      categories: isDictionary(categories) ? Object.values(categories) : [],
      noDataColor: noDataColor ? [noDataColor] : [],
    };
    for (const [key, colors] of Object.entries(lists)) {
      const wrong = colors.find(
        (color) =>
          typeof color === 'string' && !this.#library.Color.parse(color),
      );
      if (wrong) reject(`${path}.${key}`, `"${wrong}" is not a colour`);
    }
  }

  /** Only its outline: a basemap is often written for one engine, by a tool that checks it. */
  checkBasemap(style: unknown, path: string, reject: Reject): void {
    if (!isDictionary(style)) return;
    const { version, layers } = style;
    if (version !== 8) reject(`${path}.version`, 'expected 8');
    if (!isList(layers)) return reject(`${path}.layers`, 'expected a list');
    const types = [
      ...Object.keys(this.#library.latest.layer.type.values),
      ...MAPBOX_ONLY.layerTypes,
    ];
    layers.forEach((layer, index) => {
      const rules = { id: ['a name', textOf] as Rule, type: oneOf(...types) };
      const required =
        isDictionary(layer) && layer['ref'] ? ['id'] : ['id', 'type'];
      check(layer, `${path}.layers[${index}]`, { rules, required }, reject);
    });
  }

  checkSource({ spec, path }: Source, reject: Reject): void {
    if (!SOURCE_TYPES.test(spec.type) || isFileData(spec['data'])) return;
    const style = { sources: { it: spec }, layers: [] };
    for (const [at, reason] of this.#errors(style, 'sources.it')) {
      // Configs may carry keys for other tools.
      if (!reason.startsWith('unknown property')) reject(path + at, reason);
    }
    const { type, data, url, tiles } = spec;
    if (/^(vector|raster)/.test(type) && !url && !tiles)
      reject(path, 'expected url or tiles');
    const isGeoJson =
      typeof data === 'string' || (isDictionary(data) && data['type']);
    if (type === 'geojson' && data !== undefined && !isGeoJson)
      reject(`${path}.data`, 'expected GeoJSON, or its URL');
  }

  #errors(parts: object, subject: string): [path: string, reason: string][] {
    const style = {
      version: 8,
      glyphs: '{fontstack}/{range}',
      sprite: 'icons',
      ...parts,
    };
    let messages: string[];
    try {
      messages = this.#library
        .validateStyleMin(style as StyleSpec.StyleSpecification)
        .filter(
          (error) => (error as { severity?: string }).severity !== 'warning',
        )
        .map(({ message }) => message);
    } catch (error) {
      // The library throws on some values of the wrong type.
      messages = [
        `${subject}: the style rules cannot read this (${messageOf(error)})`,
      ];
    }
    return messages
      .filter((message) => message.startsWith(subject))
      .map((message) => {
        const rest = message.slice(subject.length);
        const [, path = '', reason = rest] = /^(.*?): (.*)$/s.exec(rest) ?? [];
        const lacking = /^missing required property "(.+)"$/.exec(reason)?.[1];
        return lacking ? [`${path}.${lacking}`, 'missing'] : [path, reason];
      });
  }
}

function withoutMapboxOnly(properties: Dictionary = {}): Dictionary {
  return Object.fromEntries(
    Object.entries(properties).filter(
      ([name, value]) =>
        !MAPBOX_ONLY.properties.includes(name.replace(/-transition$/, '')) &&
        !name.endsWith('-use-theme') &&
        !usesMapboxOperator(value),
    ),
  );
}

function usesMapboxOperator(value: unknown): boolean {
  return (
    isList(value) &&
    (MAPBOX_ONLY.operators.includes(value[0] as string) ||
      value.some(usesMapboxOperator))
  );
}
