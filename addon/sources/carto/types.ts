/** Where CARTO is: an account on carto.com, or a server of your own. */
export type CartoOptions = ({ user: string } | { url: string }) & {
  apiKey?: string;
  /** Defaults to 2, the limit of the free plan. */
  handshakesPerSecond?: number;
};

export interface CartoSource {
  type: 'cartovector';
  'source-layers': readonly { id: string; sql: string }[];
  minzoom?: number;
  maxzoom?: number;
  attribution?: string;
  buffersize?: number | { mvt: number };
}

declare module '../../core/config/types' {
  interface SourceTypes {
    carto: CartoSource;
  }
  interface ShortSourceTypes {
    carto: {
      type: 'carto';
      sql: string | readonly string[];
      attribution?: string;
    };
  }
}

declare module '../../core/data/types' {
  interface SourceOptions {
    /** Where CARTO sources are served from. Defaults to `carto` in the app's config. */
    carto?: CartoOptions;
  }
}
