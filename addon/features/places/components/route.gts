import Component from '@glimmer/component';
import { modifier } from 'ember-modifier';
import OwnGroup from '../../../core/components/own-group';
import { OWN_LEVEL } from '../../../core/config/levels';
import type { LayerGroupInput } from '../../../core/config/types';
import follow from '../../../core/ember/follow';
import { prefersReducedMotion } from '../../../core/engine/motion';
import type { LngLatLike } from '../../../core/engine/types';
import { sessionOf } from '../../../core/session/map-session';
import type { MapHandle } from '../../../core/session/types';
import type { GroupModel } from '../../../core/state/group-model';
import { positionsOf, type Position } from '../../../lib/geometry/positions';
import { polyline } from '../../../lib/geometry/shapes';
import { dataError, type JaneError } from '../../../lib/support/errors';
import { LatestRequest } from '../../../lib/support/request';
import { shapeGroup, type ShapeOptions } from '../../shapes/index';
import { JsonService } from '../json-service';
import {
  movingDash,
  roadRoute,
  straightRoute,
  type FoundRoute,
  type RoadOptions,
} from '../routes';

const SNAP_DISTANCE = 5000;
const DASH_FRAMES = 8;
const DASH_FRAME_MS = 100;

export interface RouteState {
  /** In metres. */
  distance: number | undefined;
  /** In seconds. A straight route has one only with `@speed`. */
  duration: number | undefined;
  isPending: boolean;
  error: JaneError | undefined;
  retry: () => void;
}

export interface RouteSignature {
  Args: Omit<ShapeOptions, 'fillColor' | 'fillOpacity'> & {
    map: MapHandle;
    /** With fewer than two waypoints there is no route. */
    waypoints: readonly LngLatLike[];
    /** An OSRM server. Without it the route is straight. */
    endpoint?: string;
    /** Defaults to `driving`. An OSRM server has one profile, so this must be that of `@endpoint`. */
    profile?: string;
    /** The furthest that a waypoint may be from a road, in metres. Defaults to 5,000. */
    snapDistance?: number;
    /** Defaults to 1. It is read once for each endpoint. */
    requestsPerSecond?: number;
    /** Metres a second, for the duration of a straight route. */
    speed?: number;
    /** Draws a dash that moves toward the end. It stands still under reduced motion. */
    animate?: boolean;
  };
  Blocks: { default: [route: RouteState] };
}

interface Question extends RoadOptions {
  points: unknown;
  endpoint: string | undefined;
  speed: number | undefined;
}

/** A line through waypoints, straight or along roads. */
export default class Route extends Component<RouteSignature> {
  private readonly session = sessionOf(this.args.map);
  private readonly changed = this.session.state.runtime.signal();
  private readonly request = new LatestRequest(
    this.session.state.runtime,
    (question: Question, signal) => this.find(question, signal),
    () => {
      this.changed.notify();
      if (this.state.error)
        this.session.state.events.emit('error', this.state.error);
    },
  );

  /**
   * Undefined after a failure, as the previous line may no longer join the
   * waypoints and would mislead.
   */
  private get found(): FoundRoute | undefined {
    this.changed.track();
    return this.request.failure ? undefined : this.request.value;
  }

  private get state(): RouteState {
    const { distance, duration } = this.found ?? {};
    const { isPending, failure } = this.request;
    return {
      distance,
      duration,
      isPending,
      error: failure && dataError('Route', failure.cause),
      retry: this.retry,
    };
  }

  private get build(): (id: string) => LayerGroupInput | undefined {
    const { found } = this;
    const dash = this.args.animate
      ? movingDash(0, DASH_FRAMES)
      : this.args.dash;
    return (id) =>
      found && {
        ...shapeGroup(id, polyline(found.points), {
          width: 4,
          ...this.args,
          dash,
        }),
        [OWN_LEVEL]: 'route',
      };
  }

  private readonly ask = (): void => {
    const { waypoints, endpoint, profile = 'driving', speed } = this.args;
    this.request.ask({
      points: waypoints && [...waypoints],
      endpoint,
      profile,
      snapDistance: this.args.snapDistance ?? SNAP_DISTANCE,
      speed,
    });
    this.changed.notify();
  };

  private readonly retry = (): void => {
    this.request.expire();
    this.ask();
  };

  private readonly animate = modifier((_: Element, [group]: [GroupModel]) => {
    if (prefersReducedMotion()) return undefined;
    const paint = (dash?: number[]): void =>
      group.setPaint(`${group.id}-line`, 'line-dasharray', dash);
    let frame = 0;
    const timer = setInterval(
      () => document.hidden || paint(movingDash(++frame, DASH_FRAMES)),
      DASH_FRAME_MS,
    );
    return () => {
      clearInterval(timer);
      queueMicrotask(paint);
    };
  });

  private async find(
    { points: given, endpoint, speed, ...options }: Question,
    signal: AbortSignal,
  ): Promise<FoundRoute | undefined> {
    const points: Position[] = positionsOf(given ?? [], '@waypoints');
    if (points.length < 2) return undefined;
    if (!endpoint) return straightRoute(points, speed);

    await this.session.planner.started;
    // Routes to one server share its limit and its cache.
    const { requestsPerSecond } = this.args;
    const osrm = this.session.shared(
      `osrm ${endpoint}`,
      () =>
        new JsonService('the routing server', { endpoint, requestsPerSecond }),
    );
    return roadRoute(osrm, points, options, signal);
  }

  override willDestroy(): void {
    super.willDestroy();
    this.request.expire();
  }

  <template>
    {{~follow this this.ask}}
    <OwnGroup @map={{@map}} @build={{this.build}} as |group|>
      {{#if @animate}}<span hidden {{this.animate group}}></span>{{/if}}
    </OwnGroup>
    {{yield this.state}}
  </template>
}
