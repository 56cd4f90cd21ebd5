// Feature servers answer with one page, and say so beside the features.
import type { Feature, FeatureCollection } from 'geojson';
import { isDictionary, isList, textOf } from '../support/objects';

/** The members that tell of paging stand within this many characters of either end. */
const MARGIN = 20_000;
const PAGING_WORD =
  /"(exceededTransferLimit|next|numberMatched|totalFeatures)"/;

/** Whether GeoJSON says that its server has more features than these. */
export function isOnePage(geojson: unknown): boolean {
  if (!isDictionary(geojson) || !isList(geojson['features'])) return false;
  const { features, properties, links } = geojson;
  // ArcGIS has put its flag in both places.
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

/** Features taken from a server's reply, still marked if that was one page. */
export function collectionOf(
  features: Feature[],
  isOnePage: boolean,
): FeatureCollection {
  const mark = isOnePage && { exceededTransferLimit: true };
  return { type: 'FeatureCollection', features, ...mark };
}

/** As `isOnePage`, without parsing the text of a plain file. */
export function isOnePageText(text: string): boolean {
  if (!PAGING_WORD.test(text.slice(0, MARGIN) + text.slice(-MARGIN)))
    return false;
  try {
    return isOnePage(JSON.parse(text));
  } catch {
    // Whoever reads the text for its features reports that.
    return false;
  }
}
