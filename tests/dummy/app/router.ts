import EmberRouter from '@ember/routing/router';
import config from 'dummy/config/environment';

export default class Router extends EmberRouter {
  override location = config.locationType;
  override rootURL = config.rootURL;
}

Router.map(function () {
  this.route('filters');
  this.route('markers');
  this.route('shapes');
  this.route('routes');
  this.route('draw');
  this.route('custom');
  this.route('sandbox');
  this.route('drill-down');
  this.route('playground');
  this.route('renderer');
});
