import { dependencySatisfies, macroCondition } from '@embroider/macros';
import type { EngineInput, EngineModule } from '../engine/types';
import { JaneError, messageOf } from '../../lib/support/errors';
import type { Settings } from './settings';

export async function loadEngine(
  input: EngineInput | undefined,
  { engine: installed = 'mapbox-gl', workerUrl }: Settings,
): Promise<EngineModule> {
  const engine = await importEngine(input ?? installed);
  // MapLibre 6 looks for its worker beside its own file, which bundling moves.
  if (workerUrl && engine.getWorkerUrl?.() === '') {
    engine.setWorkerUrl?.(workerUrl);
  }
  return engine;
}

export function engineWithin(
  timeout: number,
  loading: Promise<EngineModule>,
): Promise<EngineModule> {
  return new Promise((resolve, reject) => {
    const reason = `the engine did not load within ${timeout / 1000} s`;
    const giveUp = (): void => reject(new JaneError('engine', reason));
    const timer = setTimeout(giveUp, timeout);
    void loading.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

async function importEngine(input: EngineInput): Promise<EngineModule> {
  try {
    const source = typeof input === 'string' ? importByName(input) : input;
    const imported = await (typeof source === 'function' ? source() : source);
    const engine = 'Map' in imported ? imported : imported.default;
    if (typeof engine?.Map === 'function') return engine;
    throw new Error('@engine gave a module with no Map');
  } catch (cause) {
    const reason = `cannot load the engine: ${messageOf(cause)}`;
    throw new JaneError('engine', reason, { cause });
  }
}

function importByName(name: string): Promise<EngineModule> {
  if (macroCondition(dependencySatisfies('maplibre-gl', '*'))) {
    if (name === 'maplibre-gl') return import('maplibre-gl');
  }
  if (macroCondition(dependencySatisfies('mapbox-gl', '*'))) {
    if (name === 'mapbox-gl') return import('mapbox-gl');
  }
  throw new Error(
    `"${name}" is not installed; \`ember generate ember-jane-maps\` adds one`,
  );
}
