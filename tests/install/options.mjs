import { parseArgs } from 'node:util';

/** The first of each is the default. */
const CHOICES = {
  build: ['vite', 'classic'],
  language: ['ts', 'js'],
  engine: ['mapbox-gl', 'mapbox-gl-3', 'maplibre-gl'],
  source: ['tarball', 'git'],
  only: ['all', 'install', 'check'],
};

export function readOptions() {
  const choices = Object.entries(CHOICES);
  const { values } = parseArgs({
    options: {
      ...Object.fromEntries(
        choices.map(([name, [first]]) => [
          name,
          { type: 'string', default: first },
        ]),
      ),
      'dev-server': { type: 'boolean' },
      'ember-mapbox-gl': { type: 'boolean' },
      fastboot: { type: 'boolean' },
      dir: { type: 'string' },
      port: { type: 'string', default: '4310' },
    },
  });

  for (const [name, allowed] of choices) {
    if (!allowed.includes(values[name]))
      throw new Error(`--${name} is one of ${allowed.join(', ')}.`);
  }
  if (values.fastboot && values.build !== 'classic')
    throw new Error('--fastboot needs --build=classic.');
  if (values.only !== 'all' && !values.dir)
    throw new Error('--only needs --dir.');
  return values;
}
