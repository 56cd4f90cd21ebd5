import 'virtual:styles';
import App from 'dummy/app';
import config from 'dummy/config/environment';
import Resolver from 'ember-resolver';

// As in an app, the addons' global names come first and the app's own win.
const files = [
  import.meta.glob('../../node_modules/ember-mapbox-gl/app/**/*.js', {
    eager: true,
    exhaustive: true,
  }),
  import.meta.glob('../../app/**/*.js', { eager: true }),
  import.meta.glob(['./app/**/*.{ts,gts}', '!**/*.d.ts'], { eager: true }),
];

const modules = Object.fromEntries([
  ['dummy/config/environment', { default: config }],
  ...files
    .flatMap(Object.entries)
    .map(([file, module]) => [
      file.replace(/^.*?\/app\/(.+)\.\w+$/, 'dummy/$1'),
      module,
    ]),
]);

export function createApp() {
  return App.create({ ...config.APP, Resolver: Resolver.withModules(modules) });
}
