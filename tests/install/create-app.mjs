import fs from 'node:fs';
import path from 'node:path';
import { ADDON, asJson, manifestOf, write } from './files.mjs';
import { run } from './shell.mjs';

/** Makes a new app in `app`, with the packages of its scenario. */
export function createApp(app, options) {
  const { packages, language, build } = options;
  const cli = packages['ember-cli'];
  const hasEmberCliTypescript = 'ember-cli-typescript' in packages;
  // Before ember-cli 6, classic is the only build and the app has ember-data.
  const isRecent = !cli || Number(/\d+/.exec(cli)) >= 6;

  run(
    path.dirname(app),
    ...(cli
      ? ['npx', '--yes', `ember-cli@${cli}`]
      : [path.join(ADDON, 'node_modules/.bin/ember')]),
    ...['new', path.basename(app), '--skip-git', '--skip-npm'],
    ...['--no-lint-fix', '--no-welcome'],
    ...(isRecent ? ['--no-ember-data'] : []),
    ...(language === 'ts' && !hasEmberCliTypescript ? ['--typescript'] : []),
    ...(isRecent && build === 'classic'
      ? ['--blueprint', '@ember-tooling/classic-build-app-blueprint']
      : []),
  );

  const manifest = manifestOf(app);
  Object.assign(manifest.devDependencies, packages);
  if (hasEmberCliTypescript) useEmberCliTypescript(app, manifest);
  else if (build === 'classic' && language === 'ts') useGlint2(app, manifest);
  if ('@glint/ember-tsc' in manifest.devDependencies) pinVolar(manifest);
  write(app, 'package.json', asJson(manifest));
  fs.rmSync(path.join(app, 'app/templates/application.hbs'), { force: true });

  run(app, 'npm', 'install');
  // Whatever fails the format check from here on is ours.
  if (!options.scenario) run(app, 'npm', 'run', 'format');
}

/** Its own blueprint would install the latest TypeScript, which it cannot run. */
function useEmberCliTypescript(app, { scripts }) {
  scripts['lint:types'] = 'tsc --noEmit';
  write(
    app,
    'tsconfig.json',
    asJson({
      extends: '@tsconfig/ember/tsconfig.json',
      // Without Glint, the declarations of components do not check.
      compilerOptions: {
        skipLibCheck: true,
        paths: { 'my-app/*': ['./app/*'] },
      },
      include: ['app/**/*', 'types/**/*'],
    }),
  );
  write(
    app,
    'types/global.d.ts',
    "import 'ember-source/types';\nimport 'ember-source/types/preview';\n",
  );
}

/** The Glint 1 packages of a new classic app conflict with its other packages. */
function useGlint2(app, { devDependencies, scripts }) {
  delete devDependencies['@glint/environment-ember-loose'];
  delete devDependencies['@glint/environment-ember-template-imports'];
  devDependencies['@glint/ember-tsc'] =
    manifestOf(ADDON).devDependencies['@glint/ember-tsc'];
  scripts['lint:types'] = 'ember-tsc --noEmit';
  write(app, 'types/global.d.ts', "import '@glint/ember-tsc/types';\n");
}

/** Glint patches Volar's source, and a patch release of Volar can break that. */
function pinVolar({ devDependencies }) {
  const name = '@volar/typescript';
  devDependencies[name] = manifestOf(
    path.join(ADDON, 'node_modules', name),
  ).version;
}
