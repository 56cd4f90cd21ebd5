import { cached } from '@glimmer/tracking';
import { creditsOf, webUrl, type Phrase } from '../credits';
import Part, { type GroupPartSignature } from './part';

/** A group's description, link and credits. */
export default class About extends Part<GroupPartSignature> {
  @cached private get credits(): Phrase[][] {
    const { sources } = this.session.state;
    return creditsOf(this.args.group.definition, sources, this.words);
  }

  <template>
    <div class="jane-panel-group__about">
      {{#if @group.description}}<p>{{@group.description}}</p>{{/if}}
      {{#let (webUrl @group.definition.legend.infolink) as |url|}}
        {{#if url}}
          <p><a
              href={{url}}
              target="_blank"
              rel="noopener noreferrer"
            >{{this.words.panelMoreInfo}}</a></p>
        {{/if}}
      {{/let}}
      {{#if this.credits}}
        <dl>
          <dt>{{this.words.panelSources}}</dt>
          {{#each this.credits key="@index" as |line|}}
            <dd>
              {{~#each line key="@index" as |phrase|~}}
                {{~#if phrase.url~}}
                  <a
                    href={{phrase.url}}
                    target="_blank"
                    rel="noopener noreferrer"
                  >{{phrase.text}}</a>
                {{~else~}}
                  {{~phrase.text~}}
                {{~/if~}}
              {{~/each~}}
            </dd>
          {{/each}}
        </dl>
      {{/if}}
    </div>
  </template>
}
