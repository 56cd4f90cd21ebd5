import { service } from '@ember/service';
import type RouterService from '@ember/routing/router-service';
import Component from '@glimmer/component';
import DemoHeader from 'dummy/components/demo-header';

export default class Application extends Component {
  @service declare private readonly router: RouterService;

  /** The renderer is seen inside another page. */
  private get hasHeader(): boolean {
    return this.router.currentRouteName !== 'renderer';
  }

  <template>
    <div class="demo">
      {{#if this.hasHeader}}<DemoHeader />{{/if}}
      <main class="demo-main">{{outlet}}</main>
    </div>
  </template>
}
