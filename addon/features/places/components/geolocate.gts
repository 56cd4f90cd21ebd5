import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import MapControl from '../../../core/components/map-control';
import { FIT } from '../../../core/engine/motion';
import type { Corner } from '../../../core/engine/types';
import { sessionOf } from '../../../core/session/map-session';
import type { MapHandle } from '../../../core/session/types';
import { travel } from '../../../lib/geometry/sphere';
import { Marker } from '../../markers/index';
import { Circle } from '../../shapes/index';
import { PLACE_STRINGS, type PlaceStrings } from '../strings';

/**
 * The map still counts as following while its centre is within this many pixels
 * of where we last put it.
 */
const SLACK = 50;

export interface Fix {
  lngLat: [number, number];
  /** In metres. */
  accuracy: number;
}

export interface GeolocateSignature {
  Args: {
    map: MapHandle;
    /** Defaults to `top-right`. */
    position?: Corner;
    /** The colour of the accuracy ring. */
    color?: string;
    onChange?: (fix: Fix) => void;
  };
  /** The block gets the latest fix, while there is one. */
  Blocks: { default: [fix: Fix | undefined] };
}

/** A button that shows where the person is. The map follows them until they move it. */
export default class Geolocate extends Component<GeolocateSignature> {
  private readonly session = sessionOf(this.args.map);
  @tracked private watchId: number | undefined;
  @tracked private fix: Fix | undefined;
  @tracked private problem:
    'locationDenied' | 'locationUnavailable' | undefined;
  /** The position that the map was last moved to. Undefined once a gesture has moved the map away. */
  private followed: Fix['lngLat'] | undefined;

  private readonly stopListening = this.session.on(
    'movestart',
    ({ originalEvent }) => {
      if (originalEvent && originalEvent.type !== 'resize')
        this.followed = undefined;
    },
  );

  private get strings(): PlaceStrings {
    return this.session.words(PLACE_STRINGS);
  }

  private get isOn(): boolean {
    return this.watchId !== undefined;
  }

  private get message(): string | undefined {
    if (this.problem) return this.strings[this.problem];
    return this.isOn && !this.fix ? this.strings.locating : undefined;
  }

  /**
   * This checks the camera itself, as a search or a click on a cluster moves
   * the map without a gesture.
   */
  private get isAtRestOnFollowed(): boolean {
    const gl = this.session.instance;
    if (!gl || !this.followed || gl.isMoving()) return false;
    const [a, b] = [gl.project(this.followed), gl.project(gl.getCenter())];
    return Math.hypot(a.x - b.x, a.y - b.y) < SLACK;
  }

  private readonly toggle = (): void => {
    this.problem = undefined;
    if (this.isOn) return this.stop();
    this.watchId = navigator.geolocation?.watchPosition(
      this.onFix,
      this.onFailure,
      { enableHighAccuracy: true },
    );
    if (!this.isOn) this.problem = 'locationUnavailable';
  };

  private readonly onFix = ({
    coords: { longitude, latitude, accuracy },
  }: GeolocationPosition): void => {
    const lngLat: Fix['lngLat'] = [longitude, latitude];
    if (!this.fix) {
      const corners = [225, 45].map((bearing) =>
        travel(lngLat, accuracy * Math.SQRT2, bearing),
      );
      this.session.fitBounds(corners, FIT);
      this.followed = lngLat;
    } else if (this.isAtRestOnFollowed) {
      this.session.flyTo({ center: lngLat });
      this.followed = lngLat;
    }
    this.problem = undefined;
    this.fix = { lngLat, accuracy };
    this.args.onChange?.(this.fix);
  };

  private readonly onFailure = (error: GeolocationPositionError): void => {
    const isDenied = error.code === error.PERMISSION_DENIED;
    // Only a denial stops the watch, as a lost signal may come back.
    if (isDenied) this.stop();
    this.problem = isDenied ? 'locationDenied' : 'locationUnavailable';
  };

  private stop(): void {
    if (this.watchId !== undefined)
      navigator.geolocation.clearWatch(this.watchId);
    this.watchId = this.fix = undefined;
  }

  override willDestroy(): void {
    super.willDestroy();
    this.stop();
    this.stopListening();
  }

  <template>
    <MapControl @map={{@map}} @position={{@position}}>
      <div class="jane-locate">
        <p
          class={{if this.message "jane-card"}}
          role="status"
        >{{this.message}}</p>
        <button
          type="button"
          class="jane-button"
          aria-label={{this.strings.locate}}
          title={{this.strings.locate}}
          aria-pressed={{if this.isOn "true" "false"}}
          {{on "click" this.toggle}}
        >
          <svg viewBox="0 0 20 20" aria-hidden="true">
            <circle cx="10" cy="10" r="5.5" />
            <path d="M10 1v4M10 15v4M1 10h4M15 10h4M10 9.5v1" />
          </svg>
        </button>
      </div>
    </MapControl>

    {{#if this.fix}}
      <Circle
        @map={{@map}}
        @center={{this.fix.lngLat}}
        @radius={{this.fix.accuracy}}
        @color={{@color}}
        @width={{1}}
        @fillOpacity={{0.15}}
      />
      <Marker
        @map={{@map}}
        @lngLat={{this.fix.lngLat}}
        @label={{this.strings.yourLocation}}
      >
        <svg
          class="jane-locate__dot"
          width="18"
          height="18"
          aria-hidden="true"
        ><circle cx="9" cy="9" r="7" /></svg>
      </Marker>
    {{/if}}
    {{yield this.fix}}
  </template>
}
