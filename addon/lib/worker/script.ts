/** The worker's script: the URL of a file, or its code where the app's build cannot copy files. */
export type Script = { url: string } | { code: string };

/**
 * Only a build knows where the script is, so scripts/build/worker.mjs replaces
 * this module. It leaves it as it is inside the worker, which starts no other.
 */
export const findScript: (() => Promise<Script>) | undefined = undefined;
