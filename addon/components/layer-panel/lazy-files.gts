import { tracked } from '@glimmer/tracking';
import { modifier } from 'ember-modifier';
import { dataError } from '../../support/errors';
import type LayerPanelFiles from '../files/index';
import type { LayerPanelFilesSignature } from '../files/index';
import Part from './part';

/** Keeps the file controls out of the bundle of an app that turns them off. */
export default class LazyFiles extends Part<
  Pick<LayerPanelFilesSignature, 'Args'>
> {
  @tracked private Files: typeof LayerPanelFiles | undefined;

  private readonly load = modifier(() => {
    const { runtime, events } = this.session.state;
    void import('../files/index')
      .then((module) => (this.Files = module.default))
      .catch((cause) => events.emit('error', dataError('LayerPanel', cause)))
      .finally(runtime.hold('file controls'));
  });

  <template>
    {{#if this.Files}}
      <this.Files @map={{@map}} @options={{@options}} @onFiles={{@onFiles}} />
    {{else}}
      <span hidden {{this.load}}></span>
    {{/if}}
  </template>
}
