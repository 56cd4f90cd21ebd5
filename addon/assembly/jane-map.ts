import CoreMap, { type CoreMapSignature } from '../core/components/jane-map';
import type { Scope } from '../core/components/scope';
import type { BuiltIns } from '../core/feature';
import { textOf } from '../lib/support/objects';
import { BUILT_INS } from './built-ins';
import MapScope, { type YieldedMap } from './map-scope';

export type JaneMapSignature = CoreMapSignature<YieldedMap>;

/** A map that loads its engine, draws layer groups and can keep its view in the URL. */
export default class JaneMap extends CoreMap<YieldedMap> {
  protected get builtIns(): BuiltIns {
    return BUILT_INS;
  }

  protected get Scope(): Scope<YieldedMap> {
    return MapScope;
  }

  protected get mapId(): string | undefined {
    return this.args.id ?? textOf(this.args.spec?.id);
  }

  protected get title(): string | undefined {
    return this.args.spec ? this.map.specEditor.current.title : undefined;
  }
}
