declare const config: {
  modulePrefix: string;
  locationType: 'history' | 'hash' | 'none';
  rootURL: string;
  'ember-jane-maps': { accessToken?: string };
  APP: Record<string, unknown>;
};

export default config;
