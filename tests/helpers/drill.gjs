import { findAll, render } from '@ember/test-helpers';
import { tracked } from '@glimmer/tracking';
import { DrillDown } from 'ember-jane-maps';
import { drawnFeatures, findMap } from 'ember-jane-maps/test-support';
import { collection } from './fixtures';
import { MapArgs, TestMap } from './test-map';

export function box(id, name, parent, [west, south, east, north]) {
  const ring = [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
    [west, south],
  ];
  const geometry = { type: 'Polygon', coordinates: [ring] };
  return { type: 'Feature', properties: { id, name, parent }, geometry };
}

export const level = (id, features, rest) => ({
  id,
  source: { type: 'geojson', data: collection(features) },
  ...rest,
});

/** The id `01` is in every level, and the wards spell their parents as numbers. */
export const LEVELS = [
  level('country', [box('01', 'Land', null, [-20, -10, 20, 10])]),
  level('province', [
    box('01', 'West', '01', [-20, -10, 0, 10]),
    box('02', 'East', '01', [0, -10, 20, 10]),
  ]),
  level('ward', [
    box('01', 'Alder', 1, [-20, 0, 0, 10]),
    box('002', 'Birch', 1, [-20, -10, 0, 0]),
    box('c,1', 'Cedar', 2, [0, -10, 20, 10]),
  ]),
];
export const ALDER = [-15, 7];
export const BIRCH = [-15, -7];
export const CEDAR = [15, 7];

/** The tracked arguments of a drill-down under test, and what it reported. */
export class DrillArgs {
  @tracked levels = LEVELS;
  @tracked selected;
  @tracked policy;
  @tracked startRegion;
  @tracked labels;
  @tracked isShown = true;
  calls = [];

  constructor(given) {
    Object.assign(this, given);
  }

  keep = (state) => void (this.state = state);
  onHover = (region) => this.calls.push(`hover ${region?.label}`);
  onClick = (region) => this.calls.push(`click ${region.label}`);
  onNavigate = (path) => this.calls.push(`path ${path.length}`);
}

export const TestDrill = <template>
  <TestMap @given={{@map}} as |map|>
    {{#if @given.isShown}}
      <DrillDown
        @map={{map}}
        @levels={{@given.levels}}
        @startLevel={{@given.startLevel}}
        @startRegion={{@given.startRegion}}
        @endLevel={{@given.endLevel}}
        @skipLevels={{@given.skipLevels}}
        @showDivisions={{@given.showDivisions}}
        @isolate={{@given.isolate}}
        @selectionMode={{@given.selectionMode}}
        @defaultSelected={{@given.defaultSelected}}
        @selected={{@given.selected}}
        @onSelectionChange={{@given.onSelectionChange}}
        @policy={{@given.policy}}
        @theme={{@given.theme}}
        @labels={{@given.labels}}
        @onHover={{@given.onHover}}
        @onClick={{@given.onClick}}
        @onNavigate={{@given.onNavigate}}
        as |drill|
      >{{@given.keep drill}}</DrillDown>
    {{/if}}
  </TestMap>
</template>;

export async function renderDrill(engine, given, mapGiven) {
  const [drill, map] = [new DrillArgs(given), new MapArgs(engine, mapGiven)];
  await render(
    <template><TestDrill @map={{map}} @given={{drill}} /></template>,
  );
  return { drill, map };
}

export const crumbs = () =>
  findAll('.jane-drill__path button').map(({ textContent }) => textContent);

/** The names of the regions that one kind of layer draws. */
export function drawn(layer = /-(en|dis)abled$/) {
  const names = drawnFeatures()
    .filter((feature) => layer.test(feature.layer.id))
    .map(({ properties }) => properties.name ?? properties.text);
  return [...new Set(names)].sort();
}

/** A point in the corner of the map, which a fit's padding leaves empty. */
export const background = () => findMap().instance.unproject([6, 6]);

/** Makes fits instant, which keeps tests quick. `this.isStill = false` undoes it. */
export function setupReducedMotion(hooks) {
  const { matchMedia } = window;
  hooks.beforeEach(function () {
    const isStill = () => this.isStill;
    this.isStill = true;
    // Engines keep the answer for good, so it must stay live.
    const motion = {
      get matches() {
        return isStill();
      },
    };
    window.matchMedia = (query) =>
      query.includes('reduced-motion') ? motion : matchMedia(query);
  });
  hooks.afterEach(function () {
    this.isStill = false;
    window.matchMedia = matchMedia;
  });
}
