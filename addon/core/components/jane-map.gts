import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { modifier } from 'ember-modifier';
import type { MapSpecInput } from '../../features/spec/spec-types';
import type { Basemap, BasemapStyle } from '../config/types';
import { ControlledCamera, type CameraArgs } from '../ember/controlled-camera';
import type { Opening } from '../ember/engine-starter';
import follow from '../ember/follow';
import { engineWithin } from '../ember/load-engine';
import { MapHost, type MapArgs } from '../ember/map-host';
import { cameraInOptions, copyOf, createMap } from '../engine/create-map';
import { keepCreditsSafe } from '../engine/safe-credits';
import type { EngineInput, GLMap } from '../engine/types';
import type { TransformRequest } from '../data/downloads';
import { cameraIn } from '../../features/spec/steer-view';
import type { JaneError } from '../../lib/support/errors';
import type { BuiltIns } from '../feature';
import MapScope, { type YieldedMap } from './map-scope';

const LOAD_TIMEOUT_MS = 30_000;

export interface JaneMapSignature {
  Element: HTMLDivElement;
  Args: MapArgs &
    CameraArgs & {
      /** The whole map as data, in place of `@layerGroups`. A new one updates it by difference. */
      spec?: MapSpecInput | null;
      /** A GL style, its URL, or the id of one of `@basemaps`. Blank by default. */
      basemap?: BasemapStyle;
      /** Basemaps to switch between. The first is the default, unless `@basemap` names one. */
      basemaps?: readonly Basemap[];
      /** The engine's own map options. Read when the GL map is made. */
      options?: Record<string, unknown>;
      /** Milliseconds to wait for the engine, and for a basemap. Defaults to 30,000. */
      loadTimeout?: number;
    };
  Blocks: {
    /** Rendered at once, before the engine has loaded. */
    default: [map: YieldedMap];
    /** Takes the place of the loading notice. */
    loading: [];
    /** Takes the place of the error notice. */
    error: [error: JaneError, retry: () => void];
  };
}

/** A map that loads its engine, draws layer groups and can keep its view in the URL. */
export default abstract class CoreMap extends Component<JaneMapSignature> {
  protected abstract get builtIns(): BuiltIns;

  private readonly host: MapHost = new MapHost(this, {
    prepare: () => this.prepare(),
    builtIns: () => this.builtIns,
    makesMap: true,
  });
  private readonly map = this.host.session;
  private readonly camera = new ControlledCamera(this.map, this.args);
  private container: HTMLElement | undefined;
  private engine: EngineInput | undefined;

  private get isLoading(): boolean {
    return this.map.status === 'loading';
  }

  private get title(): string | undefined {
    return this.args.spec ? this.map.specEditor.current.title : undefined;
  }

  private readonly mount = modifier((container: HTMLElement) => {
    this.container = container;
    this.host.start();
  });

  private readonly followView = (): void => {
    const { options, camera } = this.args;
    this.map.planner.downloads.transformRequest = options?.[
      'transformRequest'
    ] as TransformRequest;
    this.camera.follow(camera);
    if (this.map.instance) return;
    this.map.state.cameraModel.setHome({
      ...cameraInOptions(options),
      ...cameraIn(this.host.content.view),
      ...this.camera.initial,
    });
  };

  private readonly followEngine = (): void => {
    const isNew = this.args.engine !== this.engine;
    this.engine = this.args.engine;
    if (isNew && this.container) this.host.start();
  };

  private async prepare(): Promise<Opening> {
    const { content, context } = this.host;
    if (content.refusal) throw content.refusal;
    const timeout = this.args.loadTimeout ?? LOAD_TIMEOUT_MS;
    const [engine] = await Promise.all([
      engineWithin(timeout, this.map.host.loadEngine()),
      content.validatorLoaded,
      // A background tab or an iframe out of view gets no frames, and so would time out.
      new Promise((resolve) => requestAnimationFrame(resolve)),
    ]);
    const open = (): GLMap => {
      const bounds = content.view?.bounds;
      const gl = createMap(engine, this.container!, {
        accessToken: context.settings.accessToken,
        ...this.args.options,
        ...cameraIn(content.view),
        ...(bounds && { bounds }),
        ...this.camera.initial,
        style: copyOf(this.map.state.basemapModel.style),
      });
      keepCreditsSafe(gl);
      return gl;
    };
    return { open, engine, own: { timeout } };
  }

  override willDestroy(): void {
    super.willDestroy();
    this.camera.destroy();
  }

  <template>
    {{~follow this this.host.followContent}}
    {{follow this this.followView}}{{follow this this.followEngine}}
    <div
      class="jane-map"
      data-status={{this.map.status}}
      role={{if this.title "region"}}
      aria-label={{this.title}}
      ...attributes
    >
      <div class="jane-map__stage">
        <div class="jane-map__engine" {{this.mount}}></div>
      </div>

      {{#if this.map.error}}
        <div class="jane-map__notice" role="alert">
          {{#if (has-block "error")}}
            {{yield this.map.error this.map.retry to="error"}}
          {{else}}
            <div class="jane-card">
              <strong>{{this.map.strings.failed}}</strong>
              <p>{{this.map.error.message}}</p>
              <button
                type="button"
                class="jane-button"
                {{on "click" this.map.retry}}
              >
                {{this.map.strings.retry}}
              </button>
            </div>
          {{/if}}
        </div>
      {{else if this.isLoading}}
        <div class="jane-map__notice" role="status">
          {{#if (has-block "loading")}}
            {{yield to="loading"}}
          {{else}}
            <span class="jane-card">{{this.map.strings.loading}}</span>
          {{/if}}
        </div>
      {{/if}}

      <MapScope @host={{this.host}} as |map|>{{yield map}}</MapScope>
    </div>
  </template>
}
