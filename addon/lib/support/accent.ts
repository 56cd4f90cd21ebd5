/** The light theme's `--jane-accent`, for what is drawn with no colour of its own. */
export const ACCENT = '#1660c4';
