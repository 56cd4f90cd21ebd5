import type { TOC } from '@ember/component/template-only';

const Lot: TOC<{ Args: { model: { id: string } } }> = <template>
  <h2 class="zoning-lot">Lot {{@model.id}}</h2>
</template>;

export default Lot;
