import type { FeatureEvent } from '../../core/config/feature-event';
import type { MapSession } from '../../core/session/map-session';
import type { GroupModel } from '../../core/state/group-model';
import { Batch } from '../../lib/support/batch';
import type { JaneError } from '../../lib/support/errors';
import { Lifetime } from '../../lib/support/lifetime';
import { Cell } from '../../lib/support/runtime';
import { DrillLink } from './drill-link';
import { DrillModel } from './drill-model';
import { Gestures } from './gestures';
import { REGION_ID } from './level-index';
import { Painter, type Scene } from './painter';
import { themeOf } from './theme';
import type { DrillOptions, Region } from './types';
import type { View } from './view';

/** Ties one drill-down to a map: its layers, pointer, link and callbacks. */
export class DrillController {
  readonly model: DrillModel;
  readonly painter: Painter;
  readonly gestures: Gestures;
  readonly hovered: Cell<Region | undefined>;
  /** The component's element, whose CSS custom properties give the theme. */
  element: Element | undefined;

  readonly #session: MapSession;
  readonly #id: string;
  readonly #lifetime = new Lifetime();
  readonly #painting: Batch;
  #options: DrillOptions | undefined;
  #link: DrillLink | undefined;
  #focused: Region | undefined;

  constructor(session: MapSession, id: string) {
    const { planner, state } = session;
    this.#session = session;
    this.#id = id;
    this.hovered = new Cell<Region | undefined>(state.runtime, undefined);
    this.model = new DrillModel(state.runtime, async (data) => {
      await planner.started;
      return planner.downloads.geojson(data, this.#lifetime.signal);
    });
    this.painter = new Painter(session, id, {
      click: (event) => this.#onClick(event),
      mouseover: (event) => this.#hover(this.#regionOf(event)),
      leave: () => this.#hover(undefined),
    });
    this.gestures = new Gestures(session, {
      group: () => this.group,
      element: () => this.element,
      up: () => this.model.navigation.up(),
    });
    this.#painting = new Batch(state.runtime, () =>
      this.painter.paint(this.#scene()),
    );
    this.#relayEvents();
  }

  get view(): View | undefined {
    return this.model.navigation.view.value;
  }

  get group(): GroupModel | undefined {
    return this.painter.groupOf(this.view?.level.id);
  }

  configure(options: DrillOptions): void {
    const { model } = this;
    this.#options = options;
    model.configure(options, this.#session.state.sources);
    const levels = model.hierarchy.peek()?.route.levels ?? [];
    this.painter.setLevels(levels.map(({ id }) => id));
    // The link is made only after `configure`, as reading its selection depends
    // on the selection mode.
    this.#link ??= new DrillLink(this.#session, this.#id, model);
    this.#link.camera.padding = options.padding ?? 32;
    this.#link.selectionChanged();
    this.#painting.request();
  }

  /** Called when the keyboard focus reaches a region, or leaves the list. */
  focus = (region: Region | undefined): void => {
    if (region === this.#focused || this.#lifetime.isOver) return;
    this.#focused = region;
    this.#hover(region);
    this.#painting.request();
  };

  report(error: JaneError): void {
    if (!this.#lifetime.isOver) this.#session.state.events.emit('error', error);
  }

  destroy(): void {
    this.#options = undefined;
    this.model.navigation.stop();
    this.#lifetime.end();
    this.#link?.destroy();
    this.gestures.destroy();
    this.#painting.cancel();
    this.painter.paint(undefined);
  }

  #relayEvents(): void {
    const { events, navigation } = this.model;
    events.on('activated', (region) => this.#options?.onClick?.(region));
    events.on('chosen', ({ ids }) => {
      this.#painting.request();
      this.#options?.onSelectionChange?.(ids);
    });
    navigation.events.on('failed', (error) => {
      this.#painting.request();
      // Wrong arguments are found during a render, when the app may not change its state.
      void Promise.resolve().then(() => this.report(error));
    });
    let hasShown = false;
    navigation.events.on('shown', ({ view, hasMoved }) => {
      const isNews = hasMoved && (hasShown || view.path.length > 0);
      hasShown = true;
      this.#painting.request();
      if (hasMoved) this.#hover(undefined);
      if (isNews) this.#options?.onNavigate?.(view.path);
    });
  }

  #scene(): Scene | undefined {
    const { view } = this;
    const rules = this.model.hierarchy.peek()?.rules;
    if (!view || !rules) return undefined;
    const selected = new Set(view.isEndLevel ? this.model.selected : []);
    return {
      view,
      rules: { ...rules, theme: { ...themeOf(this.element), ...rules.theme } },
      hasLabels: Boolean(this.#options?.labels),
      selected: view.regions.filter(({ id }) => selected.has(id)),
      focused: view.regions.filter((region) => region === this.#focused),
    };
  }

  /**
   * The region of a pointer event. Other groups are ignored, as ids repeat
   * between levels and the previous level may still be drawn.
   */
  #regionOf({ feature }: FeatureEvent): Region | undefined {
    if (feature.group !== this.group?.id) return undefined;
    return this.view?.index.find(feature.properties[REGION_ID] as string);
  }

  #onClick(event: FeatureEvent): void {
    const region = this.#regionOf(event);
    if (!region || this.gestures.isEcho(event.originalEvent)) return;
    if (this.model.activate(region)) this.gestures.stepped();
  }

  #hover(region: Region | undefined): void {
    if (region === this.hovered.peek()) return;
    this.hovered.value = region;
    this.#options?.onHover?.(region);
  }
}
