import type { GLMap } from '../../core/engine/types';
import type { MapSession } from '../../core/session/map-session';
import type { Unsubscribe } from '../../lib/support/emitter';
import { JaneError, messageOf } from '../../lib/support/errors';
import { LatestRequest } from '../../lib/support/request';
import type { DrawingModel } from './drawing-model';
import { Editor } from './editor';

/** Loads Terra Draw and gives it the pointer, for as long as a tool is selected. */
export function editOnDemand(
  session: MapSession,
  model: DrawingModel,
): Unsubscribe {
  let stop: Unsubscribe | undefined;
  const putDown = (): void => {
    stop?.();
    stop = undefined;
  };
  const unsubscribe = model.events.on('controls', () => {
    if (!model.tool) putDown();
    else stop ??= session.whileAttached((gl) => edit(session, model, gl));
  });
  return () => {
    unsubscribe();
    putDown();
  };
}

function edit(
  session: MapSession,
  model: DrawingModel,
  gl: GLMap,
): Unsubscribe {
  const { runtime, events } = session.state;
  const resume = session.pointer.suspend();
  let editor: Editor | undefined;
  const request = new LatestRequest<GLMap, void>(
    runtime,
    async (_, signal) => {
      const terra = await import('terra-draw');
      if (!signal.aborted) editor = new Editor(terra, gl, model, runtime);
    },
    () => {
      const { failure } = request;
      if (!failure) return;
      model.use(undefined);
      model.notice.value = 'drawFailed';
      const reason = `cannot start Terra Draw: ${messageOf(failure.cause)}`;
      events.emit(
        'error',
        new JaneError('engine', reason, { ...failure, path: '<Draw>' }),
      );
    },
  );
  request.ask(gl);
  return () => {
    request.expire();
    editor?.destroy();
    resume();
  };
}
