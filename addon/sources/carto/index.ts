export type { CartoOptions } from './types';
