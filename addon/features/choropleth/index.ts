export type { JoinModel } from './join-model';
