import { isDestroying, registerDestructor } from '@ember/destroyable';
import type { LayerGroupsInput, SourcesInput } from '../config/types';
import type { EngineInput } from '../engine/types';
import type { BuiltIns } from '../feature';
import { MapContent, type ContentArgs } from '../session/map-content';
import { MapSession } from '../session/map-session';
import { readStrings } from '../session/strings';
import type { MapHandle } from '../session/types';
import type { CartoOptions, SourceProvider } from '../data/types';
import type { JaneError } from '../../lib/support/errors';
import { textOf } from '../../lib/support/objects';
import type { ViewPart } from '../url/types';
import { appContextOf, stringsOf, type AppContext } from './app-context';
import { withoutProxy } from './controller-store';
import { EngineStarter, type Prepare } from './engine-starter';
import { loadEngine } from './load-engine';
import type { Strings } from '../../assembly/strings';

/** The arguments of both `<JaneMap>` and `<JaneLayers>`. */
export interface MapArgs {
  /** Names the map in the `jane-maps` service. Read once. */
  id?: string;
  /** A list, or an object keyed by id. Later groups draw on top. */
  layerGroups?: LayerGroupsInput;
  /** Sources that any group may use: a list, or an object keyed by id. */
  sources?: SourcesInput;
  /** Whether groups with no `visible` of their own start shown. Defaults to true. */
  defaultVisible?: boolean;
  /** Defaults to the engine that the app has installed. */
  engine?: EngineInput;
  /** Where CARTO sources are served from. Defaults to `carto` in the app's config. */
  carto?: CartoOptions;
  /** Your own servers, by the source `type` or `filterWith` that each handles. */
  providers?: Record<string, SourceProvider>;
  /** `true` keeps the view in the URL. Text does too, and prefixes every name. */
  url?: boolean | string;
  /** The parts of the view that `@url` and `@qps` leave out, such as `selection` or `group:parks`. */
  urlOmit?: ViewPart | readonly ViewPart[];
  /** A controller whose query params keep the view. */
  qps?: object;
  /** Also keeps the view in localStorage, under this key or, for `true`, the `@id`. */
  persist?: boolean | string;
  /** Lists the layers under each click. */
  debug?: boolean;
  /** Replaces the addon's words. */
  strings?: Partial<Strings>;
  /** Called when a GL map has its style and groups. */
  onLoad?: (map: MapHandle) => void;
  /** Called for every failure. Without a listener they go to the console. */
  onError?: (error: JaneError) => void;
}

/** Runs a session for the life of a component, and feeds it that component's arguments. */
export class MapHost {
  readonly component: { args: object };
  readonly session: MapSession;
  readonly context: AppContext;
  readonly content: MapContent;
  /** For `{{follow}}`, before any other. */
  readonly followContent: () => void;
  /** One for each set of arguments, so that a change redoes little. For `{{follow}}`. */
  readonly feeds: (() => void)[];
  readonly #starter: EngineStarter;

  constructor(
    component: { args: MapArgs & ContentArgs },
    {
      prepare,
      makesMap,
      builtIns,
    }: { prepare: Prepare; makesMap: boolean; builtIns: () => BuiltIns },
  ) {
    const { args } = (this.component = component);
    const context = (this.context = appContextOf(component));
    const { runtime, maps, settings } = context;

    const session: MapSession = (this.session = new MapSession({
      runtime,
      restart: () => this.start(),
      id: args.id ?? textOf(args.spec?.id),
      makesMap,
      builtIns: builtIns(),
      isLive: () => !isDestroying(component),
      registryFor: (qps) => context.registryFor(qps),
      href: (amend) => context.address.href(amend),
      extendAction: (action) => context.address.extendAction(action),
      linkQueries: context.linkQueries,
      loadEngine: () => loadEngine(args.engine, settings),
      onLoad: () => args.onLoad?.(session),
    }));
    const { planner, announcer, urls, wording } = session;
    this.#starter = new EngineStarter(component, session, prepare);

    this.content = new MapContent(session);
    this.followContent = () => this.content.follow(args);
    this.feeds = [
      () => (announcer.onError = args.onError),
      () => {
        wording.value = {
          ...stringsOf(component),
          ...readStrings(args.strings),
        };
      },
      () => {
        planner.providers.configure(
          args.carto ?? settings.carto,
          args.providers,
        );
        planner.replanAll();
      },
      () => urls.bindMap(args.url, withoutProxy(args.qps), args.urlOmit),
      () => {
        const { persist, id = session.id ?? 'map' } = args;
        urls.persist(persist === true ? id : persist || undefined);
      },
      () => session.pointer.debug(args.debug ?? false),
    ];

    runtime.duringRender(() => (maps.value = [...maps.value, session]));
    registerDestructor(component, () => {
      maps.value = maps.value.filter((other) => other !== session);
      session.destroy();
    });
  }

  start(): void {
    void this.#starter.start();
  }
}
