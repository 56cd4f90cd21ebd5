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

/**
 * Captures all the elements on a map, bottom first. `loading` resolves when the
 * hidden map has loaded.
 */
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
  // A marker's broken image fails the print. Popups and overlays have other
  // content, so their broken images are only left out.
  const lenient = { ...strict, skipsBadImages: true };
  const lenders = session && lendersOf(session);
  // The layer ids are read now, as the live map may change while its copy loads.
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
