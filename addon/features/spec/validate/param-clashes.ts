import type { Reject } from '../../../core/config/normal-form';
import type { GroupConfig } from '../../../core/config/read-group';
import type { Pieces } from '../../../core/state/map-model';
import { clashReason } from '../../../core/url/names';

/** Returns a check to run on each group in turn. The first to want a name in the URL holds it. */
export function paramClaims(
  pieces: Pieces,
): (config: GroupConfig, reject: Reject) => void {
  const labels = new Map(
    pieces.map
      .flatMap((piece) => piece.expectedParams?.({}) ?? [])
      .map(({ name, label }) => [name, label]),
  );

  return (config, reject) => {
    if (config['listed'] === false || config['local'] === true) return;
    const params = pieces.group.flatMap(
      (piece) => piece.expectedParams?.(config) ?? [],
    );
    for (const { name, label, path = 'id', isSpare } of params) {
      if (isSpare) continue;
      const holder = labels.get(name);
      if (holder)
        reject(`${config.id}.${path}`, clashReason(name, holder, label));
      else labels.set(name, label);
    }
  };
}
