import { findAll, render } from '@ember/test-helpers';
import { tracked } from '@glimmer/tracking';
import { DrillDown } from 'ember-jane-maps';
import { drawnFeatures, findMap } from 'ember-jane-maps/test-support';
import { LEVELS } from './regions';
import { MapArgs, TestMap } from './test-map';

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
