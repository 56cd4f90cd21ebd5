import { on } from '@ember/modifier';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import expose from 'dummy/atlas/expose';
import { fetchSample } from 'dummy/atlas/files';
import { checkText, type Finding } from 'dummy/playground/check-text';
import Editor from 'dummy/playground/editor';
import { format } from 'dummy/playground/format';
import type EngineChoice from 'dummy/services/engine-choice';
import {
  JaneMap,
  LayerPanel,
  type JaneMapsService,
  type MapSpec,
} from 'ember-jane-maps';

/** A spec beside its map. While the text has errors, the map keeps the last good one. */
export default class Playground extends Component {
  @service declare private readonly engineChoice: EngineChoice;
  @service declare private readonly janeMaps: JaneMapsService;

  @tracked private text = '';
  @tracked private findings: Finding[] = [];
  @tracked private spec: MapSpec | undefined;

  constructor(...args: ConstructorParameters<typeof Component>) {
    super(...args);
    void fetchSample().then((sample) => this.edit(format(sample)));
  }

  private readonly edit = (text: string): void => {
    this.text = text;
    void checkText(text).then(({ spec, findings }) => {
      if (text !== this.text) return;
      this.findings = findings;
      if (spec) this.spec = spec;
    });
  };

  private readonly readMap = (): void => {
    const map = this.janeMaps.find('playground');
    if (map) this.edit(format(map.toSpec()));
  };

  <template>
    <div class="playground">
      <section aria-label="Spec">
        <header>
          Edit the JSON, and the map follows.
          <button type="button" class="jane-button" {{on "click" this.readMap}}>
            Write the map here
          </button>
        </header>
        <Editor
          @text={{this.text}}
          @findings={{this.findings}}
          @onInput={{this.edit}}
        />
      </section>
      <JaneMap
        class="demo-map"
        @id="playground"
        @spec={{this.spec}}
        @engine={{this.engineChoice.current.input}}
        @onLoad={{expose}}
        as |map|
      >
        <LayerPanel @map={{map}} />
        <map.Control @control="navigation" />
      </JaneMap>
    </div>
  </template>
}
