// This file runs in any web page, so nothing here imports Ember or an engine.
import { Draft } from '../../lib/patch/draft';
import { liveObject } from '../../lib/patch/live';
import type { Patch } from '../../lib/patch/types';
import { configError, JaneError, messageOf } from '../../lib/support/errors';
import { deepCopy } from '../../lib/support/objects';
import { excessOf, type MapSpec, type MapSpecInput } from '../spec/index';
import { Mirror } from './mirror';
import {
  receive,
  send,
  type EmbedEvent,
  type ToPage,
  type ToRenderer,
} from './protocol';

export type { EmbedEvent, MapSpec };

export interface EmbedOptions {
  /** The URL of a page that renders `<EmbeddedMap>`. */
  renderer: string | URL;
  onEvent?: (event: EmbedEvent) => void;
  /** Sent as a bearer token, to the renderer's `@tokenHosts` alone. */
  authToken?: string;
  /** Milliseconds to wait for the renderer. Defaults to 15,000. */
  timeout?: number;
}

/** One map in one iframe. */
export interface Embed {
  /** The spec is live: writing to it changes the map, and a person's changes to the map show in it. */
  get spec(): MapSpec;
  set spec(spec: MapSpec | MapSpecInput);
  readonly iframe: HTMLIFrameElement;
  /** Replaces the token, and asks again for whatever failed. */
  readonly updateAuth: (authToken: string | undefined) => void;
  readonly destroy: () => void;
}

const TIMEOUT_MS = 15_000;
/** The host page has no test waiters, so `hold` does nothing. */
const RUNTIME = { hold: () => () => undefined };

/** Shows a map in an iframe that fills `container`. Resolves once the renderer has taken the spec. */
export async function embed(
  container: Element | string,
  spec: MapSpec | MapSpecInput,
  options: EmbedOptions,
): Promise<Embed> {
  const parent =
    typeof container === 'string'
      ? document.querySelector(container)
      : container;
  if (!parent?.isConnected)
    throw configError('container', 'expected an element that is in the page');
  const excess = excessOf(spec);
  if (excess) throw configError('spec', excess);

  const url = rendererUrl(options?.renderer);
  const iframe = createFrame(url, spec?.title);
  const mirror = new Mirror(deepCopy(spec));
  const listening = new AbortController();
  let { authToken } = options;
  /**
   * Holds the writes that are made while the renderer is opening a spec, as it
   * would ignore them then.
   */
  let held: Patch[][] | undefined;

  const post = (message: ToRenderer): void =>
    send(iframe.contentWindow, url.origin, message);
  const submit = (patches: Patch[]): void => {
    try {
      if (held) held.push(patches);
      else post({ type: 'patch', patches });
      mirror.sent(patches);
    } catch (error) {
      const message = messageOf(error);
      options.onEvent?.({ type: 'error', kind: 'config', message });
    }
  };
  const draft = new Draft(RUNTIME, { read: () => mirror.value, submit });
  const destroy = (): void => {
    listening.abort();
    iframe.remove();
  };

  const opened = new Promise<void>((resolve, reject) => {
    const { timeout = TIMEOUT_MS } = options;
    const reason = `${url.origin}${url.pathname} did not answer within ${timeout / 1000} s. It must render <EmbeddedMap>, and let this page frame it`;
    const timer = setTimeout(
      () => reject(new JaneError('engine', reason)),
      timeout,
    );
    listening.signal.addEventListener('abort', () => clearTimeout(timer));

    const onMessage = (event: MessageEvent): void => {
      const message = receive<ToPage>(event, iframe.contentWindow);
      if (event.origin !== url.origin) return;
      switch (message?.type) {
        // The renderer sends this again after the iframe is reloaded, or moved in the page.
        case 'waiting':
          held = [];
          try {
            return post({ type: 'open', spec: mirror.value, authToken });
          } catch (error) {
            return reject(
              configError('spec', `must be data alone: ${messageOf(error)}`),
            );
          }
        case 'opened': {
          const late = held;
          held = undefined;
          clearTimeout(timer);
          mirror.reset(message.spec);
          late?.forEach(submit);
          return resolve();
        }
        case 'refused': {
          const { kind, message: text, errors } = message.failure;
          options.onEvent?.({ type: 'error', ...message.failure });
          return reject(new JaneError(kind, text, { cause: errors }));
        }
        case 'patched':
          mirror.answered(!message.failure);
          return (
            message.failure &&
            options.onEvent?.({ type: 'error', ...message.failure })
          );
        case 'changed':
          return mirror.changed(message.patches);
        case 'event':
          return options.onEvent?.(message.event);
      }
    };
    addEventListener('message', onMessage, { signal: listening.signal });
  });

  parent.append(iframe);
  await opened.catch((error: unknown) => {
    destroy();
    throw error;
  });

  const live = liveObject<MapSpec>(draft);
  return {
    get spec() {
      return live;
    },
    set spec(value) {
      draft.assign(value);
    },
    iframe,
    updateAuth(token) {
      authToken = token;
      post({ type: 'auth', authToken });
    },
    destroy,
  };
}

function rendererUrl(renderer: string | URL | undefined): URL {
  const url =
    renderer &&
    URL.canParse(renderer, document.baseURI) &&
    new URL(renderer, document.baseURI);
  if (url && /^https?:$/.test(url.protocol)) return url;
  throw configError(
    'renderer',
    'expected the http or https URL of a page with <EmbeddedMap>',
  );
}

function createFrame(url: URL, title = 'Map'): HTMLIFrameElement {
  const iframe = document.createElement('iframe');
  Object.assign(iframe, {
    src: url.href,
    title,
    allow: 'fullscreen; clipboard-write; geolocation',
  });
  Object.assign(iframe.style, {
    display: 'block',
    width: '100%',
    height: '100%',
    border: '0',
  });
  return iframe;
}
