import type { NamedFile } from '../../lib/files/types';
import { messageOf } from '../../lib/support/errors';
import { readBody } from '../../core/data/read-body';

const SHP_URL = /^([^?#]*\.)(shp)([?#].*)?$/i;
/** Storage services answer 403 for a file that is not there. */
const ABSENT = / answered (403|404|410)$/;

/**
 * Fetches the .dbf, .prj and .cpg that lie beside a .shp, and returns them with
 * it. Undefined if the URL is not that of a .shp.
 */
export async function withSidecars(
  shp: Blob,
  url: string,
  fetch: (url: string) => Promise<Response>,
  maxBytes?: number,
): Promise<NamedFile[] | undefined> {
  const [, stem, own, query = ''] = SHP_URL.exec(url) ?? [];
  if (!stem) return undefined;
  const fetchPart = async (ending: string): Promise<NamedFile[]> => {
    const spelling = own === 'SHP' ? ending.toUpperCase() : ending;
    const response = await fetch(stem + spelling + query).catch((error) => {
      if (!ABSENT.test(messageOf(error))) throw error;
    });
    // A single-page app's server answers any unknown path with its page.
    if (!response || response.headers.get('Content-Type')?.includes('html'))
      return [];
    const bytes = await readBody(response, maxBytes);
    return [{ name: `layer.${ending}`, bytes }];
  };
  const parts = await Promise.all(['dbf', 'prj', 'cpg'].map(fetchPart));
  return [{ name: 'layer.shp', bytes: shp }, ...parts.flat()];
}
