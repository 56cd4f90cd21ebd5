import config from 'dummy/config/environment';
import type { EngineInput } from 'ember-jane-maps';

export interface Engine {
  id: string;
  title: string;
  input: EngineInput;
}

export const DEFAULT_ENGINE: Engine = {
  id: 'mapbox',
  title: 'Mapbox GL 1.13',
  input: 'mapbox-gl',
};

export const ENGINES: Engine[] = [
  DEFAULT_ENGINE,
  { id: 'maplibre', title: 'MapLibre 6', input: 'maplibre-gl' },
];

// Version 3 draws nothing without a token.
if (config['ember-jane-maps'].accessToken) {
  ENGINES.push({
    id: 'mapbox-3',
    title: 'Mapbox GL 3',
    input: () => import('mapbox-gl-v3'),
  });
}
