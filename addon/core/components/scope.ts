import type { ComponentLike } from '@glint/template';
import type { MapSession } from '../session/map-session';

/** The component inside a map that renders the map's standing children and builds what it yields. */
export interface ScopeSignature<Yielded> {
  Args: { map: MapSession };
  Blocks: { default: [map: Yielded] };
}

export type Scope<Yielded> = ComponentLike<ScopeSignature<Yielded>>;
