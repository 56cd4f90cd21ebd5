import type { Pacer } from '../support/pacer';
import type { Asking } from '../tables/question';
import type { TableOptions } from '../tables/types';
import type { Collector } from './collector';
import type { FileOptions } from './types';

/** What the reader of every format works with. */
export interface Reading {
  options: FileOptions & TableOptions & Asking;
  pacer: Pacer;
  found: Collector;
}
