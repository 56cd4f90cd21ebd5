// A feature server may answer with only the first page, and then says so in
// members beside `features`.
import type { Feature, FeatureCollection } from 'geojson';
import { isDictionary, isList, textOf } from '../support/objects';

/** Paging members are looked for within this many characters of either end of the text. */
const MARGIN = 20_000;
const PAGING_WORD =
  /"(exceededTransferLimit|next|numberMatched|totalFeatures)"/;

/** Whether GeoJSON says that its server has more features than these. */
export function isOnePage(geojson: unknown): boolean {
  if (!isDictionary(geojson) || !isList(geojson['features'])) return false;
  const { features, properties, links } = geojson;
  // ArcGIS sets its flag either at the top level or in `properties`.
  const isFlagged = [geojson, properties].some(
    (part) => isDictionary(part) && part['exceededTransferLimit'] === true,
  );
  if (isFlagged) return true;

  // A count outranks a link, as some servers link to an empty last page.
  const matched = geojson['numberMatched'] ?? geojson['totalFeatures'];
  if (typeof matched === 'number') return matched > features.length;
  if (isList(links))
    return links.some((link) => isDictionary(link) && link['rel'] === 'next');
  return Boolean(isDictionary(links) ? links['next'] : textOf(geojson['next']));
}

/**
 * Builds a collection of features from a server's reply, keeping the mark that
 * the reply was only one page.
 */
export function collectionOf(
  features: Feature[],
  isOnePage: boolean,
): FeatureCollection {
  const mark = isOnePage && { exceededTransferLimit: true };
  return { type: 'FeatureCollection', features, ...mark };
}

/** Works as `isOnePage` does on JSON text, but parses only text that mentions paging. */
export function isOnePageText(text: string): boolean {
  if (!PAGING_WORD.test(text.slice(0, MARGIN) + text.slice(-MARGIN)))
    return false;
  try {
    return isOnePage(JSON.parse(text));
  } catch {
    // Invalid JSON is reported by the code that reads the features.
    return false;
  }
}
