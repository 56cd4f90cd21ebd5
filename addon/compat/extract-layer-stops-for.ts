import { extractLayerStopsFor } from '../features/legend/stops';

/** A plain function, so that it serves as a helper and in JavaScript alike. */
export default extractLayerStopsFor;
