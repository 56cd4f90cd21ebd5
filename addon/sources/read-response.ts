import type { ReadFile } from '../config/file-source';
import { readFeatures } from '../files/read-features';
import { toSource } from '../files/to-source';
import type { FileOptions } from '../files/types';
import { publicUrl } from './public-url';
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
  const found = await readFeatures(blob, publicUrl(url), {
    ...options,
    signal,
    onProgress: (done) => report(DOWNLOAD_SHARE + done * (1 - DOWNLOAD_SHARE)),
  });
  return toSource(found, blob.size);
}
