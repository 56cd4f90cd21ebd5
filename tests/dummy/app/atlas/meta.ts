import type { Credit } from './credits';

export const SECTIONS = ['Nature', 'Travel', 'People', 'Reference'] as const;

export interface KeyEntry {
  color: string;
  label: string;
}

/** What this app keeps in a group's `meta`. */
export type AtlasMeta = {
  section: (typeof SECTIONS)[number];
  credits: Credit[];
  key?: KeyEntry[];
};
