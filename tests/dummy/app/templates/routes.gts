import { fn } from '@ember/helper';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import DemoMap from 'dummy/components/demo-map';
import { createGeocoder, Geolocate, PlaceSearch, Route } from 'ember-jane-maps';

const inUnits = (amount: number | undefined, unit: number): string =>
  amount === undefined ? '…' : Math.round(amount / unit).toLocaleString();

export default class RoutesPage extends Component {
  private readonly geocoder = createGeocoder({ endpoint: '/nominatim' });
  @tracked private stops = [
    [-105, 39.7],
    [-84.4, 33.7],
  ];
  @tracked private nearby: string | undefined;

  private readonly move = async (
    index: number,
    { lngLat }: { lngLat: number[] },
  ): Promise<void> => {
    this.stops = this.stops.with(index, lngLat);
    this.nearby = (await this.geocoder.reverse(lngLat))?.name;
  };

  <template>
    <DemoMap as |map|>
      <Geolocate @map={{map}} />
      <map.Control @position="top-left">
        <PlaceSearch @map={{map}} @geocoder={{this.geocoder}} />
      </map.Control>

      {{#each this.stops key="@index" as |stop index|}}
        <map.Marker
          @lngLat={{stop}}
          @label={{if index "End" "Start"}}
          @draggable={{true}}
          @onDragEnd={{fn this.move index}}
        />
      {{/each}}

      <map.Control @position="top-left" class="jane-card demo-card">
        <Route
          @map={{map}}
          @waypoints={{this.stops}}
          @color="#868e96"
          @width={{2}}
          as |route|
        >
          <p>Straight: {{inUnits route.distance 1000}} km</p>
        </Route>
        <Route
          @map={{map}}
          @waypoints={{this.stops}}
          @endpoint="/osrm"
          @animate={{true}}
          as |route|
        >
          <p>
            {{#if route.error}}
              {{route.error.message}}
            {{else}}
              By road:
              {{inUnits route.distance 1000}}
              km,
              {{inUnits route.duration 3600}}
              h
            {{/if}}
          </p>
        </Route>
        {{#if this.nearby}}<p>Near {{this.nearby}}</p>{{/if}}
        <p class="jane-note">Drag the pins. The servers are stand-ins: their
          roads are a grid, and their places the state capitals.</p>
      </map.Control>
    </DemoMap>
  </template>
}
