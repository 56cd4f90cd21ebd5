import { lendersOf } from '../../markers/index';
import type { PictureOptions } from '../dom-picture';
import type { Job } from '../job';
import type { LeftOutList } from '../left-out';
import type { LiveMap } from '../live-map';
import { clustersOf } from './clusters';
import type { HiddenMap } from './hidden-map';
import { overlaysOf } from './overlays';
import { markersOf, popupsOf } from './pinned';
import type { Sticker } from './sticker';

/** The pictures of all the elements on a map, bottom first. `loading` is that of the hidden map. */
export async function stickersOf(
  { gl, session }: LiveMap,
  hidden: HiddenMap,
  loading: Promise<void>,
  leftOut: LeftOutList,
  job: Job,
): Promise<Sticker[]> {
  const strict: PictureOptions = {
    signal: job.signal,
    onLeftOut: (element) => leftOut.addElement(element),
  };
  // A marker without its image would be no marker, but these have more to show.
  const lenient = { ...strict, skipsBadImages: true };
  const lenders = session && lendersOf(session);
  // The live map may change while its copy loads.
  const clustered = [...(lenders?.clusters ?? [])].map(
    (lender) => [lender, lender.layerId()] as const,
  );
  const [markers, popups] = await Promise.all([
    job.wait('the markers', markersOf(gl, strict)),
    job.wait('the popups', popupsOf(gl, lenient)),
    loading,
  ]);

  const overlays = await job.wait(
    'the overlays',
    overlaysOf([...(lenders?.overlays ?? [])], gl, hidden.gl, lenient),
  );
  const clusters = await job.wait(
    'the clusters',
    Promise.all(
      clustered.map(([lender, id]) =>
        clustersOf(lender, id, hidden.gl, strict),
      ),
    ),
  );
  return [...overlays, ...clusters.flat(), ...markers, ...popups].sort(
    (a, b) => a.zIndex - b.zIndex,
  );
}
