import Controller from '@ember/controller';
import { LinkTo } from '@ember/routing';
import Route from '@ember/routing/route';
import EmberRouter from '@ember/routing/router';
import { settled, visit, waitUntil } from '@ember/test-helpers';
import { setupApplicationTest } from 'ember-qunit';
import { TestMap } from './test-map';

/**
 * A small app on a real location: a map route with children, and a page with
 * no map. `this.open(url, maps, queryParams?, Own?)` starts it;
 * `Own` is a template that renders the maps itself.
 */
export function setupRoutedApp(hooks, { location: type, rootURL = '/' }) {
  setupApplicationTest(hooks);
  const testPage = location.href;
  const { pushState, replaceState } = History.prototype;

  hooks.beforeEach(function () {
    const context = this;
    const { owner } = this;
    this.modelRuns = 0;
    this.writes = [];

    class Router extends EmberRouter {
      location = type;
      rootURL = rootURL;
    }
    Router.map(function () {
      this.route('atlas', function () {
        this.route('details');
        this.route('lot', { path: 'lot/:id' });
      });
      this.route('about');
    });
    owner.register('router:main', Router);
    owner.register('template:application', <template>{{outlet}}</template>);
    owner.register(
      'route:atlas',
      class extends Route {
        model() {
          context.modelRuns++;
        }
      },
    );

    for (const [name, original] of Object.entries({
      pushState,
      replaceState,
    })) {
      history[name] = (...args) => {
        this.writes.push(name);
        original.apply(history, args);
      };
    }

    this.url = () => owner.lookup('service:router').location.getURL();

    this.open = async (url, maps, queryParams = [], Own) => {
      class AtlasController extends Controller {
        queryParams = queryParams;
      }
      owner.register('controller:atlas', this.Controller ?? AtlasController);
      this.controller = owner.lookup('controller:atlas');
      for (const args of maps)
        if (args.qps === true) args.qps = this.controller;

      owner.register(
        'template:atlas',
        <template>
          {{#if Own}}<Own />{{else}}{{#each maps as |args|}}<TestMap
                @given={{args}}
              />{{/each}}{{/if}}
          <LinkTo @route="atlas.details" id="details">Details</LinkTo>
          <LinkTo @route="about" id="about">About</LinkTo>
          {{outlet}}
        </template>,
      );
      await visit(url);
    };

    this.go = async (steps) => {
      const from = location.href;
      history.go(steps);
      await waitUntil(() => location.href !== from, { timeout: 10_000 });
      await settled();
    };
  });

  hooks.afterEach(function () {
    delete history.pushState;
    delete history.replaceState;
    history.replaceState(null, '', testPage);
  });
}
