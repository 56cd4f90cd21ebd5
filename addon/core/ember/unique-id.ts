import { guidFor } from '@ember/object/internals';

/** Ember 4.12 has this helper, but no import for it. */
export default function uniqueId(): string {
  return guidFor({});
}
