import type { Script } from './script';

/** A script that has not answered by now is taken to be lost. */
const PATIENCE_MS = 10_000;

/**
 * Resolves to a worker that is ready for a job, or to undefined if none can
 * start. A Content-Security-Policy may allow only files or only blobs, and a
 * file on another origin can run only through a blob, so both are tried.
 */
export async function startWorker(
  script: Script,
  signal?: AbortSignal,
): Promise<Worker | undefined> {
  if ('code' in script) return fromCode(script.code, signal);
  const { href, origin } = new URL(script.url, location.href);
  const direct = origin === location.origin && (await fromUrl(href, signal));
  return direct || fromCode(`importScripts(${JSON.stringify(href)})`, signal);
}

async function fromCode(
  code: string,
  signal?: AbortSignal,
): Promise<Worker | undefined> {
  const blob = new Blob([code], { type: 'text/javascript' });
  const url = URL.createObjectURL(blob);
  return fromUrl(url, signal).finally(() => URL.revokeObjectURL(url));
}

async function fromUrl(
  url: string,
  signal?: AbortSignal,
): Promise<Worker | undefined> {
  signal?.throwIfAborted();
  let worker: Worker;
  try {
    worker = new Worker(url, { name: 'ember-jane-maps' });
  } catch {
    return undefined;
  }
  return new Promise((resolve) => {
    const settle = (isReady: boolean): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', giveUp);
      if (!isReady) worker.terminate();
      resolve(isReady ? worker : undefined);
    };
    const giveUp = (): void => settle(false);
    const timer = setTimeout(giveUp, PATIENCE_MS);
    signal?.addEventListener('abort', giveUp);
    worker.onmessage = () => settle(true);
    worker.onerror = (event) => {
      // The page would otherwise report the error as its own.
      event.preventDefault();
      giveUp();
    };
  });
}
