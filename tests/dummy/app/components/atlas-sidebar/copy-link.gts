import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';

export default class CopyLink extends Component {
  @tracked private outcome = '';

  private readonly copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(location.href);
      this.outcome = 'Link copied';
    } catch {
      this.outcome = 'Copy it from the address bar';
    }
  };

  private readonly forget = (): void => {
    this.outcome = '';
  };

  <template>
    <button
      type="button"
      class="sidebar-primary"
      {{on "click" this.copy}}
      {{on "blur" this.forget}}
      {{on "mouseleave" this.forget}}
    >Copy link</button>
    <span class="sidebar-toast" role="status">{{this.outcome}}</span>
  </template>
}
