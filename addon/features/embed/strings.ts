export interface EmbedStrings {
  embedWaiting: string;
}

export const EMBED_STRINGS: EmbedStrings = {
  embedWaiting: 'This page shows a map for the page that embeds it.',
};
