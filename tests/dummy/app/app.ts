import Application from '@ember/application';
import config from 'dummy/config/environment';
import Resolver from 'ember-resolver';

export default class App extends Application {
  modulePrefix = config.modulePrefix;
  override Resolver = Resolver;
}
