import type { Feature, GeoJSON } from 'geojson';
import type { SourceSpec } from '../config/normal-form';
import { columnOf, tally } from '../filters/tally';
import type { ValueCount } from '../filters/types';
import { SharedRequests } from '../support/shared-requests';
import type { Providers } from './providers';
import type { ValuesRequest } from './types';

/** Somewhere that a column's values are. */
export interface ColumnSource {
  source: SourceSpec;
  sourceLayer: string | undefined;
}

export type ColumnQuestion = Pick<ValuesRequest, 'column' | 'purpose'>;

/** The engine option of the same name. */
export type TransformRequest = (
  url: string,
  type: string,
) =>
  | ({ url?: string } & RequestInit)
  | Promise<{ url?: string } & RequestInit>
  | undefined;

/** Reads a column from whole data sets: GeoJSON, or a server that can count. */
export class ColumnReader {
  transformRequest: TransformRequest | undefined;

  readonly #providers: Providers;
  readonly #downloads = new SharedRequests<GeoJSON>();

  constructor(providers: Providers) {
    this.#providers = providers;
  }

  /** False for tiles, whose values show only as they are drawn. */
  canRead({ source }: ColumnSource): boolean {
    return (
      source.type === 'geojson' ||
      this.#providers.for(source)?.values !== undefined
    );
  }

  async read(
    sources: ColumnSource[],
    question: ColumnQuestion,
    signal: AbortSignal,
  ): Promise<ValueCount[]> {
    const answers = await Promise.all(
      sources.map(async ({ source, sourceLayer }) => {
        const request = { ...question, source, sourceLayer, signal };
        const counted = await this.#providers.for(source)?.values?.(request);
        if (counted) return counted;
        const features = featuresOf(await this.#data(source['data'], signal));
        return columnOf(features, question.column).map((value) => ({
          value,
          count: 1,
        }));
      }),
    );
    return tally(answers.flat());
  }

  async #data(
    data: unknown,
    signal: AbortSignal,
  ): Promise<GeoJSON | undefined> {
    if (typeof data !== 'string') return data as GeoJSON | undefined;
    return this.#downloads.get(data, signal, async (signal) => {
      const { url = data, ...init } =
        (await this.transformRequest?.(data, 'Source')) ?? {};
      const response = await fetch(url, { ...init, signal });
      if (!response.ok) throw new Error(`${data} answered ${response.status}`);
      return (await response.json()) as GeoJSON;
    });
  }
}

function featuresOf(data: GeoJSON | undefined): Feature[] {
  if (data?.type === 'FeatureCollection') return data.features;
  return data?.type === 'Feature' ? [data] : [];
}
