import type { EngineModule, GLMap } from '../engine/types';
import type { Unsubscribe } from '../../lib/support/emitter';
import { JaneError, messageOf } from '../../lib/support/errors';
import { LatestRequest } from '../../lib/support/request';
import type { MapSession } from './map-session';

/** Keeps something made from the engine's classes on every GL map that the session has. */
export function withEngine(
  session: MapSession,
  add: (gl: GLMap, engine: EngineModule) => Unsubscribe,
): Unsubscribe {
  const { runtime, events } = session.state;
  return session.whileAttached((gl) => {
    let remove: Unsubscribe | undefined;
    const request = new LatestRequest<GLMap, void>(
      runtime,
      async (_, signal) => {
        const engine = await session.host.loadEngine();
        if (!signal.aborted) remove = add(gl, engine);
      },
      () => {
        const { failure } = request;
        if (failure)
          events.emit(
            'error',
            new JaneError('config', messageOf(failure.cause), failure),
          );
      },
    );
    request.ask(gl);
    return () => {
      request.expire();
      remove?.();
    };
  });
}
