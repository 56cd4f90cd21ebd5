import type { ReadFile } from '../config/file-source';
import { readFeatures } from '../files/read-features';
import { toSource } from '../files/to-source';
import type { FileOptions } from '../files/types';
import { readBody } from './read-body';

const DOWNLOAD_SHARE = 0.3;

export async function readResponse(
  response: Response,
  url: string,
  options: FileOptions,
  signal: AbortSignal,
  report: (fraction: number) => void,
): Promise<ReadFile> {
  const blob = await readBody(response, options.maxBytes, (done) =>
    report(done * DOWNLOAD_SHARE),
  );
  // A query may hold a key, which has no place in a message.
  const found = await readFeatures(blob, url.split(/[?#]/)[0], {
    ...options,
    signal,
    onProgress: (done) => report(DOWNLOAD_SHARE + done * (1 - DOWNLOAD_SHARE)),
  });
  return toSource(found, blob.size);
}
