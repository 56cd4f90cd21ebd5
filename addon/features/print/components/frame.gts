import type { TOC } from '@ember/component/template-only';
import type { Size } from '../types';

interface PrintFrameSignature {
  Args: {
    /** The map's element. */
    over: Element;
    /** The map's size on the page. Only its proportions are used. */
    size: Size;
  };
}

/** The fraction of the view that the frame fits into. print.css has the same number. */
export const FRAME_FRACTION = 0.9;

/** Outlines what will be printed, and dims the rest. It follows the map's size by itself. */
const PrintFrame: TOC<PrintFrameSignature> = <template>
  {{#in-element @over insertBefore=null}}
    <div class="jane-print-frame" aria-hidden="true">
      <svg viewBox="0 0 {{@size.width}} {{@size.height}}">
        <path
          d="M-50000 -50000H50000V50000H-50000zM0 0H{{@size.width}}V{{@size.height}}H0z"
        />
        <rect width={{@size.width}} height={{@size.height}} />
      </svg>
    </div>
  {{/in-element}}
</template>;

export default PrintFrame;
