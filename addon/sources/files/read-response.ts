import type { ReadFile } from './file-source';
import { readFeatures } from '../../lib/files/read-features';
import { toSource } from '../../lib/files/to-source';
import type { FileOptions } from '../../lib/files/types';
import { publicUrl } from '../../core/data/public-url';
import { readBody } from '../../core/data/read-body';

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
