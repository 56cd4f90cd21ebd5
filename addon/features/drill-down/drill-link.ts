import type { MapSession } from '../../core/session/map-session';
import { Batch } from '../../lib/support/batch';
import type { Unsubscribe } from '../../lib/support/emitter';
import { DrillCamera } from './camera';
import type { DrillModel } from './drill-model';
import { pathParam, selectedParam } from './params';

/** Keeps path and selection in the URL, and the camera in step with both. */
export class DrillLink {
  readonly camera: DrillCamera;
  readonly selectionChanged: () => void;
  readonly #subscriptions: Unsubscribe[];

  constructor(session: MapSession, id: string, model: DrillModel) {
    const { navigation, selection } = model;
    const camera = (this.camera = new DrillCamera(session));

    // A link is read during a render, when the app may not change its state, so
    // its selection is reported afterwards.
    let linked: string[] | undefined;
    const offer = new Batch(session.state.runtime, () => {
      if (linked) model.events.emit('chosen', { ids: linked });
    });
    const path = session.urls.bindParam(
      pathParam(
        id,
        () => navigation.place,
        (place) => {
          camera.noteLink('hasPlace');
          navigation.follow(place);
        },
      ),
    );
    const selected = session.urls.bindParam(
      selectedParam(id, selection, (ids) => {
        linked = selection.choose(ids);
        offer.request();
      }),
    );

    this.selectionChanged = () => selected.changed();
    this.#subscriptions = [
      () => path.release(),
      () => selected.release(),
      () => offer.cancel(),
      () => camera.destroy(),
      model.events.on('chosen', this.selectionChanged),
      navigation.events.on('shown', ({ view, cause }) => {
        path.changed();
        void camera.show(view, cause);
      }),
    ];
  }

  destroy(): void {
    for (const unsubscribe of this.#subscriptions) unsubscribe();
  }
}
