import { settled } from '@ember/test-helpers';
import { clickAt } from 'ember-jane-maps/test-support';
import { loseContext } from '../context-loss';
import { PLACES, ZONES } from './world';

/** Does something to one of the groups that `accepts`, and says what. */
const onGroup =
  (accepts, act) =>
  ({ dice, map }) => {
    const group = dice.pick(map.state.groups.filter(accepts));
    return group && `${group.id} ${JSON.stringify(act(group, dice, map))}`;
  };

const any = () => true;

/** Calls `act` with `value`, and gives that back for the log. */
function given(value, act) {
  act(value);
  return value;
}

const nextTask = () => new Promise((resolve) => setTimeout(resolve));

async function travel(run, direction) {
  // No person presses Back in the task of their last change.
  await nextTask();
  const { currentEntry, canGoForward } = navigation;
  const canGo =
    direction === 'back' ? currentEntry.key !== run.start : canGoForward;
  if (!canGo) return undefined;
  await Promise.allSettled(Object.values(navigation[direction]()));
  await nextTask();
  return location.search;
}

/**
 * What a person, the app or the browser may do, each with its weight. A step
 * gives a few words on what it did, or nothing if it could not be taken.
 */
export const STEPS = {
  toggle: [
    10,
    onGroup(any, (group) => given(!group.visible, group.setVisible)),
  ],
  filter: [
    10,
    onGroup(
      ({ filters }) => filters.length > 0,
      (group, dice) => {
        const { type, set } = dice.pick(group.filters);
        const range = dice.pick([{ from: 2 }, { to: 2 }, { from: 2, to: 2 }]);
        const value = type === 'range' ? range : dice.some(ZONES);
        return given(dice.below(5) ? value : null, set);
      },
    ),
  ],
  opacity: [
    3,
    onGroup(any, (group, dice) =>
      given(dice.pick([0, 0.25, 0.5, 1]), group.setOpacity),
    ),
  ],
  choose: [
    2,
    onGroup(
      ({ choices }) => choices.length > 0,
      (group, dice) => given(dice.pick(group.choices).id, group.choose),
    ),
  ],
  sublayer: [
    1,
    onGroup(
      ({ sublayers }) => sublayers.length > 0,
      ({ sublayers, setLayerVisible }, dice) => {
        const { id, visible } = dice.pick(sublayers);
        return given(!visible, (next) => setLayerVisible(id, next));
      },
    ),
  ],
  colouring: [
    1,
    onGroup(
      ({ colorings }) => colorings.length > 1,
      (group, dice) => given(dice.pick(group.colorings).id, group.setColoring),
    ),
  ],
  reorder: [
    5,
    onGroup(any, ({ id }, dice, { state }) =>
      given(dice.below(state.groups.length), (to) => state.moveGroup(id, to)),
    ),
  ],
  basemap: [
    2,
    ({ dice, map: { state } }) =>
      given(dice.pick(state.basemaps).id, state.setBasemap),
  ],
  camera: [
    2,
    ({ dice, map }) => {
      const camera = { center: [dice.below(5), 0], zoom: 1 + dice.below(2) };
      return JSON.stringify(given(camera, map.state.setCamera));
    },
  ],
  click: [
    3,
    ({ dice, map }) => {
      const place = dice.pick(PLACES);
      if (map.status !== 'ready') return undefined;
      // The click lands at once. A link holds no hover, so the mouse then leaves.
      void clickAt(place);
      const leave = new MouseEvent('mouseout', { bubbles: true });
      map.instance.getCanvas().dispatchEvent(leave);
      return String(place);
    },
  ],
  reset: [1, ({ map }) => given('all', () => map.state.reset())],

  'new config': [
    6,
    ({ dice, args, world }) => {
      const editions = dice.pick(world.editions);
      const next = dice.pick(editions);
      const at = args.groups.findIndex(({ id }) => id === next.id);
      args.groups =
        at < 0 ? [...args.groups, next] : args.groups.with(at, next);
      return `${next.id} ${editions.indexOf(next)}`;
    },
  ],
  'drop config': [
    1,
    ({ dice, args }) => {
      const gone = dice.pick(args.groups);
      args.groups = args.groups.filter((group) => group !== gone);
      return gone?.id;
    },
  ],
  'reverse configs': [
    1,
    ({ args }) => (args.groups = args.groups.toReversed()).length,
  ],

  back: [5, (run) => travel(run, 'back')],
  forward: [3, (run) => travel(run, 'forward')],
  retry: [
    1,
    ({ map, restore }) => (restore ? undefined : given(map.status, map.retry)),
  ],
  'lose context': [
    1,
    async (run) => {
      // Rarer still, as it is slow and redraws everything.
      if (run.dice.below(3) || run.map.status !== 'ready') return undefined;
      run.restore = await loseContext(run.map.instance);
      return 'now';
    },
  ],
  'restore context': [6, restoreContext],
};

export async function restoreContext(run) {
  const { restore } = run;
  run.restore = undefined;
  await restore?.();
  return restore && 'now';
}

/** What passes before the next step. Mostly too little for the map to catch up. */
export const PAUSES = {
  nothing: [24, () => undefined],
  'a task': [13, nextTask],
  'a frame': [12, () => new Promise(requestAnimationFrame)],
  'all work': [1, settled],
};

/** Delays of different lengths put replies out of order. */
export function mishaps(dice) {
  return Array.from({ length: 200 }, () => ({
    delay: dice.pick([0, 0, 20, 60, 150]),
    status: dice.below(6) === 0 ? 503 : undefined,
  }));
}
