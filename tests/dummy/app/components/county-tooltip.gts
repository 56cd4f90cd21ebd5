import type { TOC } from '@ember/component/template-only';
import { RATE_FORMAT } from 'dummy/layer-groups/unemployment';
import { Tooltip, type MapFeature, type MapHandle } from 'ember-jane-maps';

const placeOf = ({ properties: { name, state } }: MapFeature): string =>
  [name, state].join(', ');

const rateOf = ({ properties: { rate } }: MapFeature): string =>
  typeof rate === 'number'
    ? `${rate.toLocaleString(undefined, RATE_FORMAT)} out of work`
    : 'No data';

const CountyTooltip: TOC<{ Args: { map: MapHandle } }> = <template>
  <Tooltip @map={{@map}} @group="unemployment" as |county|>
    <strong>{{placeOf county}}</strong>
    <div>{{rateOf county}}</div>
  </Tooltip>
</template>;

export default CountyTooltip;
