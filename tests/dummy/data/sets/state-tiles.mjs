import { archiveOf } from '../lib/pmtiles.mjs';
import states from './states.mjs';

export default function stateTiles() {
  const metadata = { attribution: 'U.S. Census Bureau' };
  return {
    'states.pmtiles': archiveOf('states', states()['states.json'], 5, metadata),
  };
}
