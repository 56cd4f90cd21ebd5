import { cached, tracked } from '@glimmer/tracking';
import { filterOf } from '../workload';

/** Each group tracks its own state, so a change renders no other again. */
class TrackedGroup {
  @tracked isVisible = false;
  @tracked kinds;

  constructor({ id, source, layers }) {
    this.id = id;
    this.source = source;
    this.unfiltered = layers;
  }

  @cached get layers() {
    if (!this.kinds) return this.unfiltered;
    const filter = filterOf(this.kinds);
    return this.unfiltered.map((layer) => ({ ...layer, filter }));
  }
}

/** The state that an app keeps for either peer. */
export function trackGroups(configs) {
  const groups = configs.map((config) => new TrackedGroup(config));
  const setVisible = (isVisible) => (from, to) => {
    for (const group of groups.slice(from, to)) group.isVisible = isVisible;
  };
  return {
    groups,
    show: setVisible(true),
    hide: setVisible(false),
    filter: (index, kinds) => (groups[index].kinds = kinds),
  };
}
