import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import DemoMap from 'dummy/components/demo-map';
import states from 'dummy/layer-groups/states';
import { Draw } from 'ember-jane-maps';

const GROUPS = [states];

export default class DrawPage extends Component {
  @tracked private isImperial = false;

  private readonly toggleUnits = (): void => {
    this.isImperial = !this.isImperial;
  };

  <template>
    <DemoMap @layerGroups={{GROUPS}} as |map|>
      <Draw
        @map={{map}}
        @position="top-left"
        @units={{if this.isImperial "imperial" "metric"}}
        @color="#d6336c"
      />
      <map.Control @position="bottom-right" class="jane-card demo-card">
        <label>
          <input type="checkbox" {{on "change" this.toggleUnits}} />
          Miles and acres
        </label>
        <p class="jane-note">The drawing is in this page's link.</p>
      </map.Control>
    </DemoMap>
  </template>
}
