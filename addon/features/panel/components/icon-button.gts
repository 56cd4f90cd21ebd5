import type { TOC } from '@ember/component/template-only';
import Icon, { type IconName } from './icon';

interface IconButtonSignature {
  Element: HTMLButtonElement;
  Args: { icon: IconName; label: string };
}

const IconButton: TOC<IconButtonSignature> = <template>
  <button
    type="button"
    class="jane-icon-button"
    aria-label={{@label}}
    title={{@label}}
    ...attributes
  ><Icon @name={{@icon}} /></button>
</template>;

export default IconButton;
