import type { TOC } from '@ember/component/template-only';
import { get } from '@ember/helper';

const PATHS = {
  layers:
    'M8 2 1.5 5.5 8 9l6.5-3.5zM1.5 8.3 8 11.8l6.5-3.5M1.5 11 8 14.5l6.5-3.5',
  chevron: 'm4 6 4 4 4-4',
  info: 'M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5M8 7.5V11M8 5v.1',
  extent: 'M2 5.5V2h3.5m5 0H14v3.5m0 5V14h-3.5m-5 0H2v-3.5M7 7h2v2H7z',
  grip: 'M3 4.5h10M3 8h10M3 11.5h10',
  up: 'M8 13V3M4 7l4-4 4 4',
  down: 'M8 3v10M4 9l4 4 4-4',
  spinner: 'M8 2.5A5.5 5.5 0 1 1 2.5 8',
};

export type IconName = keyof typeof PATHS;

interface IconSignature {
  Args: { name: IconName };
}

const Icon: TOC<IconSignature> = <template>
  <svg
    class="jane-icon"
    data-icon={{@name}}
    viewBox="0 0 16 16"
    aria-hidden="true"
  ><path d={{get PATHS @name}} /></svg>
</template>;

export default Icon;
