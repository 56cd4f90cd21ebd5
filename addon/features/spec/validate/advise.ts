import type { MapSession } from '../../../core/session/map-session';
import type { GroupModel } from '../../../core/state/group-model';
import { Batch } from '../../../lib/support/batch';
import { loadValidator } from './validator';

/**
 * For development builds. Runs config modules through the validator of specs,
 * and warns of what the map itself would pass over: a misspelt key, or a bad
 * layer in a group that is not shown yet. It also adds a "did you
 * mean" to the engine's own complaints.
 */
export default async function advise(session: MapSession): Promise<void> {
  const { state } = session;
  const validator = await loadValidator(state.builtIns);
  // The map may have started again while the validator loaded.
  if (session.suggest) return;
  const seen = new WeakSet<object>();
  const dirty = new Set<GroupModel>();
  const batch = new Batch(state.runtime, () => {
    for (const { id, config, visible, error } of dirty) {
      if (seen.has(config) || error) continue;
      seen.add(config);
      const errors = validator.adviceOn(config, !visible);
      for (const { path, message } of errors)
        console.warn(`${id}${path}: ${message}`);
    }
    dirty.clear();
  });

  const check = (group: GroupModel): void => {
    // Asking for a hidden group's errors is what reports them.
    void group.errors;
    if (!group.isListed || seen.has(group.config)) return;
    dirty.add(group);
    batch.request();
  };
  state.groupList.all.forEach(check);
  state.events.on('group-added', check);
  state.events.on('group-changed', check);
  session.suggest = (type, path) => validator.rules.suggest(type, path);
}
