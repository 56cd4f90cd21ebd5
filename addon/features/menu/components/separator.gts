import type { TOC } from '@ember/component/template-only';
import { declareItem } from './declared-items';

/** A line between rows. */
const Separator: TOC<{ Element: HTMLDivElement }> = <template>
  <div ...attributes {{declareItem type="separator"}}></div>
</template>;

export default Separator;
