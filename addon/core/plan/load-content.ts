import type { Group } from '../config/normal-form';
import { isDictionary, type Dictionary } from '../../lib/support/objects';

/** Runs a config's `load`, which may be an `import()`. */
export async function loadContent(
  load: NonNullable<Group['load']>,
  signal: AbortSignal,
): Promise<Dictionary> {
  const loaded = await load(signal);
  const content = isDictionary(loaded) ? (loaded['default'] ?? loaded) : loaded;
  if (isDictionary(content) && !(content instanceof Response)) return content;
  throw new Error('expected it to resolve to GeoJSON, or to part of a config');
}
