import { specError, type MapSpec, type SpecValidation } from '../spec/index';
import type { MapSession } from '../../core/session/map-session';
import { configError, type JaneError } from '../../lib/support/errors';
import { textOf } from '../../lib/support/objects';
import { Cell, type Runtime } from '../../lib/support/runtime';
import { receive, send, type ToPage, type ToRenderer } from './protocol';
import { failureOf, Relay } from './relay';
import { isListed } from './trust';

export interface GuestHost {
  runtime: Runtime;
  allowedOrigins(): readonly string[] | undefined;
  validate(spec: unknown): Promise<SpecValidation>;
}

/** The renderer's end of an embed. It serves the page that frames it, and no other window. */
export class Guest {
  readonly spec: Cell<MapSpec | undefined>;
  readonly refusal: Cell<JaneError | undefined>;
  token: string | undefined;

  readonly #host: GuestHost;
  #origin: string | undefined;
  #session: MapSession | undefined;
  #relay: Relay | undefined;

  constructor(host: GuestHost) {
    this.#host = host;
    this.spec = new Cell<MapSpec | undefined>(host.runtime, undefined);
    this.refusal = new Cell<JaneError | undefined>(host.runtime, undefined);
  }

  /** Listens until the returned function is called. */
  start(): () => void {
    const onMessage = (event: MessageEvent): void => this.#onMessage(event);
    addEventListener('message', onMessage);
    // This message says only that the renderer is ready, so any origin may receive it.
    if (parent !== window) send(parent, '*', { type: 'waiting' });
    return () => removeEventListener('message', onMessage);
  }

  /** Call with the map that shows `spec`. */
  async connect(session: MapSession): Promise<void> {
    this.#session = session;
    await session.specEditor.loadValidator();
    this.#relay = new Relay(session, (message) => this.#post(message));
  }

  announceLoad(): void {
    this.#post({ type: 'event', event: { type: 'init' } });
  }

  announceError(error: JaneError): void {
    this.#post({
      type: 'event',
      event: { type: 'error', ...failureOf(error) },
    });
  }

  #onMessage(event: MessageEvent): void {
    const { origin } = event;
    const message = receive<ToRenderer>(event, parent);
    if (!message || parent === window) return;
    if (!isListed(origin, this.#host.allowedOrigins())) {
      const reason = `${origin} is not among them, so it may not show a map here`;
      if (message.type === 'open')
        this.#refuse(configError('@allowedOrigins', reason), origin);
      return;
    }

    if (message.type === 'patch') this.#relay?.patch(message.patches);
    else if (message.type === 'auth') this.#authorize(message.authToken);
    else if (message.type === 'open' && !this.#origin) {
      this.#origin = origin;
      this.#authorize(message.authToken);
      this.#open(message.spec).catch((error: JaneError) =>
        this.#refuse(error, origin),
      );
    }
  }

  async #open(spec: unknown): Promise<void> {
    const result = await this.#host.validate(spec);
    if (!result.valid) throw specError('spec', result.errors);
    this.spec.value = result.spec;
  }

  #authorize(token: unknown): void {
    this.token = textOf(token);
    this.#session?.retry();
  }

  #refuse(error: JaneError, origin: string): void {
    this.refusal.value = error;
    // A sandboxed page has no origin to address.
    const target = origin === 'null' ? '*' : origin;
    send(parent, target, { type: 'refused', failure: failureOf(error) });
  }

  /**
   * Sends a message through JSON, as an app may have added functions to the
   * map, and `postMessage` cannot copy those.
   */
  #post(message: ToPage): void {
    if (this.#origin)
      send(parent, this.#origin, JSON.parse(JSON.stringify(message)) as ToPage);
  }
}
