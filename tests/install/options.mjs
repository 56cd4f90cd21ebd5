import { parseArgs } from 'node:util';
import emberTry from '../../config/ember-try.js';

/** The first of each is the default. */
const CHOICES = {
  build: ['vite', 'classic'],
  language: ['ts', 'js'],
  templates: ['tag', 'hbs'],
  engine: ['mapbox-gl', 'mapbox-gl-3', 'maplibre-gl'],
  environment: ['production', 'development'],
  only: ['all', 'install', 'build', 'check'],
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
      source: { type: 'string', default: 'tarball' },
      scenario: { type: 'string' },
      'dev-server': { type: 'boolean' },
      size: { type: 'boolean' },
      dir: { type: 'string' },
      port: { type: 'string', default: '4310' },
    },
  });

  for (const [name, allowed] of choices) {
    if (!allowed.includes(values[name]))
      throw new Error(`--${name} is one of ${allowed.join(', ')}.`);
  }
  if (!/^(tarball|git|.+\.tgz)$/.test(values.source))
    throw new Error('--source is tarball, git or the path of a .tgz.');
  if (values.size && (values.build !== 'vite' || values.engine !== 'mapbox-gl'))
    throw new Error('--size needs --build=vite and --engine=mapbox-gl.');
  if (values.only !== 'all' && !values.dir)
    throw new Error('--only needs --dir.');

  const { npm } = values.scenario ? scenarioNamed(values.scenario) : {};
  return {
    ...values,
    packages: npm?.devDependencies ?? {},
    runs: (step) => ['all', step].includes(values.only),
  };
}

export function scenarioNamed(name) {
  const { scenarios } = emberTry();
  const scenario = scenarios.find((each) => each.name === name);
  if (scenario) return scenario;
  const names = scenarios.map((each) => each.name).join(', ');
  throw new Error(`There is no scenario "${name}". There are ${names}.`);
}
