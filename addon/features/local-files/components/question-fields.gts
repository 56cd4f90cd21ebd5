import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { fill } from '../../../core/session/strings';
import { isEqual, textOf } from '../../../lib/support/objects';
import type { Answer, Question } from '../../../lib/tables/question';
import type { Topic } from '../attempt';
import type { DropStrings, DropWords } from '../drop-strings';
import type { Inquiry } from '../inquiry';
import Choice, { optionsOf, type Option } from './choice';

type Axis = 'latitude' | 'longitude';

const LABELS: Record<Topic, keyof DropStrings> = {
  sheet: 'filesSheet',
  encoding: 'filesEncoding',
  headerLine: 'filesHeaderLine',
  coordinates: 'filesCoordinates',
  crs: 'filesCrs',
  decimal: 'filesDecimal',
  dateOrder: 'filesDateOrder',
};

/** The answers that have words of ours. The others are names from the file. */
const TITLES = new Map<unknown, keyof DropStrings>([
  ['.', 'filesDecimalPoint'],
  [',', 'filesDecimalComma'],
  ['day-first', 'filesDayFirst'],
  ['month-first', 'filesMonthFirst'],
]);

/** The controls that answer one question. */
export default class QuestionFields extends Component<{
  Args: { inquiry: Inquiry; question: Question };
}> {
  /** A coordinate column that waits for the other of its pair. */
  @tracked private picked: Partial<Record<Axis, string>> = {};

  private get words(): DropWords {
    return this.args.inquiry.words;
  }

  private get label(): string {
    const { topic, column } = this.args.question;
    const question = this.words[LABELS[topic]];
    return column && (topic === 'decimal' || topic === 'dateOrder')
      ? fill(this.words.filesInColumn, { question, name: column })
      : question;
  }

  private get current(): Answer['options'] | undefined {
    const { topic, answers, isAssumed } = this.args.question;
    const given = this.args.inquiry.state.attempt.answers[topic];
    return given ?? (isAssumed ? answers[0]?.options : undefined);
  }

  private get options(): Option[] {
    const { topic, answers } = this.args.question;
    return answers.map(({ label, options }, index) => {
      const word = topic === 'sheet' ? undefined : TITLES.get(options[topic]);
      const title = word ? fill(this.words[word], { example: label }) : label;
      return { id: String(index), title };
    });
  }

  private get chosen(): string {
    const { answers } = this.args.question;
    return String(
      answers.findIndex(({ options }) => isEqual(options, this.current)),
    );
  }

  private get columns(): Option[] | undefined {
    const { table } = this.args.inquiry.state.attempt;
    const isAsked = this.args.question.topic === 'coordinates';
    return isAsked && table ? optionsOf(table.columns) : undefined;
  }

  /** The label of a field for an answer that the reader could not list. */
  private get typedLabel(): string | undefined {
    const { topic, answers } = this.args.question;
    if (topic === 'crs') return this.words.filesCrsCode;
    return answers.length === 0 && topic !== 'coordinates'
      ? this.label
      : undefined;
  }

  private get isCrs(): boolean {
    return this.args.question.topic === 'crs';
  }

  private readonly columnOf = (axis: Axis): string | undefined =>
    this.picked[axis] ?? textOf(this.current?.[axis]);

  private readonly choose = (index: string): void => {
    const { topic, answers } = this.args.question;
    this.picked = {};
    this.args.inquiry.answer(topic, answers[Number(index)]!.options);
  };

  private readonly pick = (axis: Axis, column: string): void => {
    this.picked = { ...this.picked, [axis]: column };
    const latitude = this.columnOf('latitude');
    const longitude = this.columnOf('longitude');
    if (latitude && longitude)
      this.args.inquiry.answer('coordinates', { latitude, longitude });
  };

  private readonly type = ({ target }: Event): void => {
    const { topic } = this.args.question;
    const text = (target as HTMLInputElement).value.trim();
    if (!text) return;
    const value =
      topic === 'headerLine'
        ? Number(text)
        : text.replace(/^(?:epsg\W*)?(\d+)$/i, this.isCrs ? 'EPSG:$1' : '$&');
    const options = { [topic]: value };
    if (!isEqual(options, this.current))
      this.args.inquiry.answer(topic, options);
  };

  /** Enter shows the answer in the preview, and does not yet put it on the map. */
  private readonly typeOnEnter = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    this.type(event);
  };

  <template>
    {{#if this.isCrs}}<p
        class="jane-note"
      >{{this.words.filesCrsHint}}</p>{{/if}}
    {{#if this.options}}
      <Choice
        @label={{this.label}}
        @options={{this.options}}
        @chosen={{this.chosen}}
        @placeholder={{this.words.filesChoose}}
        @onChoose={{this.choose}}
      />
    {{/if}}
    {{#if this.columns}}
      <div class="jane-file-dialog__pair">
        <Choice
          @label={{this.words.filesLatitude}}
          @options={{this.columns}}
          @chosen={{this.columnOf "latitude"}}
          @placeholder={{this.words.filesChoose}}
          @onChoose={{fn this.pick "latitude"}}
        />
        <Choice
          @label={{this.words.filesLongitude}}
          @options={{this.columns}}
          @chosen={{this.columnOf "longitude"}}
          @placeholder={{this.words.filesChoose}}
          @onChoose={{fn this.pick "longitude"}}
        />
      </div>
    {{/if}}
    {{#if this.typedLabel}}
      <label class="jane-file-dialog__field">
        <span>{{this.typedLabel}}</span>
        <input
          class="jane-input"
          autocomplete="off"
          spellcheck="false"
          {{on "change" this.type}}
          {{on "keydown" this.typeOnEnter}}
        />
      </label>
    {{/if}}
  </template>
}
