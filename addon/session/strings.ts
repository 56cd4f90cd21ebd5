/** Every word that the addon shows or announces. `{name}` marks a value. */
export interface Strings {
  loading: string;
  failed: string;
  retry: string;
}

export const DEFAULT_STRINGS: Strings = {
  loading: 'Loading the map…',
  failed: 'The map could not be shown.',
  retry: 'Try again',
};
