'use strict';

// `npm run test:compat` runs these. Each command makes a new app, with the
// scenario's ember-cli, and adds the scenario's packages to that app.

const ember = (version) => ({ 'ember-cli': version, 'ember-source': version });

const inNewApp = (name, flags, npm) => ({
  name,
  command: `node tests/install/run.mjs --scenario=${name} ${flags}`,
  npm,
});

module.exports = function () {
  return {
    packageManager: 'npm',
    scenarios: [
      inNewApp(
        'ember-4.12',
        '--build=classic --templates=hbs --environment=development',
        {
          devDependencies: {
            ...ember('~4.12.0'),
            '@glint/template': '^1.0.0',
            '@tsconfig/ember': '^2.0.0',
            '@types/rsvp': '^4.0.0',
            'ember-cli-typescript': '^5.3.0',
            'ember-mapbox-gl': '2.0.0',
            'mapbox-gl': '^1.13.3',
            typescript: '^5.0.0',
          },
        },
      ),
      inNewApp(
        'ember-5.12',
        '--build=classic --language=js --templates=hbs --environment=development',
        {
          devDependencies: {
            ...ember('~5.12.0'),
            'ember-cli-fastboot': '^4.1.5',
            'maplibre-gl': '^5.0.0',
          },
        },
      ),
      inNewApp(
        'ember-6.12',
        '--language=js --templates=hbs --engine=mapbox-gl-3',
        {
          devDependencies: ember('~6.12.0'),
        },
      ),
      inNewApp(
        'ember-6.12-classic',
        '--build=classic --language=js --engine=maplibre-gl --environment=development',
        {
          devDependencies: {
            ...ember('~6.12.0'),
            'ember-cli-fastboot': '^4.1.5',
          },
        },
      ),
      inNewApp('ember-7-vite', '--engine=maplibre-gl --dev-server', {
        devDependencies: { 'ember-source': '^7.0.0' },
      }),
      {
        name: 'upgrade',
        command:
          'node tests/install/upgrade/run.mjs --scenario=upgrade --environment=development',
        npm: {
          devDependencies: {
            'mapbox-gl': '^1.13.3',
            'mapbox-gl-v3': 'npm:mapbox-gl@^3.0.0',
            jspdf: '^4.2.1',
            'maplibre-gl': '^6.0.0',
          },
        },
      },
      {
        name: 'firefox',
        command: 'node --experimental-websocket tests/install/firefox/run.mjs',
        npm: {},
      },
    ],
  };
};
