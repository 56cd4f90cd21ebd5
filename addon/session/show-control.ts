import { addControl } from '../engine/controls';
import type { Corner, GLControl } from '../engine/types';
import { LatestRequest } from '../support/request';
import type { Unsubscribe } from '../support/emitter';
import { JaneError, messageOf } from '../support/errors';
import type { MapSession } from './map-session';

/** Keeps a control on every GL map that the session has, until stopped. */
export function showControl(
  session: MapSession,
  create: () => Promise<GLControl | undefined>,
  corner: Corner,
): Unsubscribe {
  const { runtime, events } = session.state;

  return session.whileAttached((gl) => {
    let remove: Unsubscribe | undefined;
    const request = new LatestRequest(runtime, create, () => {
      const { value, failure } = request;
      if (value) remove = addControl(gl, value, corner);
      if (!failure) return;
      const reason = messageOf(failure.cause);
      events.emit('error', new JaneError('config', reason, failure));
    });
    request.ask(gl);
    return () => {
      request.expire();
      remove?.();
    };
  });
}
