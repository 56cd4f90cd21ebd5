import { listen } from '../../core/engine/listen';
import { listenOn, toViewport } from './dom';
import type { Entry } from './entries';
import { report } from './host';
import type { Menu } from './menu';
import type { Offer } from './offer';
import { Panel } from './panel';

const SHOW_DELAY = 300;
const HIDE_DELAY = 200;

/** One showing of a menu, from `show` to `hide`. */
export class Popup {
  readonly menu: Menu;

  readonly #offer: Offer;
  readonly #panel: Panel;
  readonly #life = new AbortController();
  readonly #focusedBefore = document.activeElement;
  /** The canvas is stored, as Mapbox GL 3 forgets its canvas before it fires `remove`. */
  readonly #canvas: HTMLElement;
  #frame = 0;

  constructor(offer: Offer) {
    const { gl, event, host, words } = offer.context;
    const { options } = offer.menu;
    this.menu = offer.menu;
    this.#offer = offer;
    this.#canvas = gl.getCanvas();
    this.#panel = new Panel({
      runtime: host.runtime,
      showDelay: options.showDelay ?? SHOW_DELAY,
      hideDelay: options.hideDelay ?? HIDE_DELAY,
      select: (entry) => void this.#select(entry),
      dismiss: () => this.close(),
      anchor() {
        const { x, y } = toViewport(gl, event.point);
        return { left: x, right: x, top: y, bottom: y };
      },
    });

    const { element } = this.#panel;
    const { width, theme, label } = options;
    element.setAttribute('aria-label', label ?? words.menu);
    if (options.class) element.className += ` ${options.class}`;
    if (theme) element.dataset['janeTheme'] = theme;
    if (width) {
      const length = typeof width === 'number' ? `${width}px` : width;
      element.style.setProperty('--jane-menu-width', length);
    }
  }

  open(): void {
    const { gl, event } = this.#offer.context;
    // The menu goes inside the map, so that it has the map's theme and goes fullscreen with it.
    gl.getContainer().append(this.#panel.element);
    this.#panel.show();
    this.#closeOnOutsideEvents();
    this.menu.announce('show', event);
    this.#refreshEachFrame();
  }

  refresh(): void {
    if (this.#life.signal.aborted) return;
    try {
      const entries = this.#offer.entries();
      if (entries.length > 0) return this.#panel.update(entries);
    } catch (error) {
      report(this.#offer.context.session, error);
    }
    this.close();
  }

  close(): void {
    if (this.#life.signal.aborted) return;
    const { event } = this.#offer.context;
    this.#life.abort();
    cancelAnimationFrame(this.#frame);
    if (this.#panel.hasFocus) {
      const before = this.#focusedBefore as HTMLElement | null;
      const canReturn = before?.isConnected && before !== document.body;
      (canReturn ? before : this.#canvas).focus({ preventScroll: true });
    }
    this.#panel.destroy();
    this.menu.announce('hide', event);
  }

  /** Refreshes on every frame, as no event fires when a getter's value or a slot's size changes. */
  #refreshEachFrame(): void {
    if (this.#life.signal.aborted) return;
    this.#frame = requestAnimationFrame(() => this.#refreshEachFrame());
    this.refresh();
  }

  #closeOnOutsideEvents(): void {
    const { gl } = this.#offer.context;
    const { signal } = this.#life;
    const { element } = this.#panel;
    const ifOutside = (event: Event): void => {
      if (!event.composedPath().includes(element)) this.close();
    };
    listenOn(
      window,
      { signal, capture: true },
      {
        pointerdown: ifOutside,
        mousedown: ifOutside,
        focusin: ifOutside,
        scroll: ({ target }) => {
          if ((target as Node).contains?.(gl.getContainer())) this.close();
        },
      },
    );
    // Windows fires `contextmenu` when the Menu key is released, by which time
    // the focus is in our menu.
    listenOn(
      element,
      { signal },
      { contextmenu: (event) => event.preventDefault() },
    );
    // `movestart` is not used, as it would miss a flight that is already under way.
    const stop = listen(gl, { move: () => this.close() });
    signal.addEventListener('abort', stop);
  }

  async #select(entry: Entry): Promise<void> {
    const { host, session } = this.#offer.context;
    // The menu closes first, so that a handler may move the focus or open another menu.
    this.close();
    const release = host.runtime.hold('a context menu item');
    try {
      await entry.select?.();
    } catch (error) {
      report(session, error);
    } finally {
      release();
    }
  }
}
