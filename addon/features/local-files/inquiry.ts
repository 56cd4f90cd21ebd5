import type { MapSession } from '../../core/session/map-session';
import { fill } from '../../core/session/strings';
import type { GroupModel } from '../../core/state/group-model';
import { kindOfColumn } from '../../lib/joins/suggest';
import { messageOf } from '../../lib/support/errors';
import { Cell } from '../../lib/support/runtime';
import type { Answer } from '../../lib/tables/question';
import { showFeatures } from './add-file';
import { matchSummary, matchWarnings, showJoin } from './add-join';
import { attempt, withAnswer, type Attempt, type Topic } from './attempt';
import { DROP_STRINGS, featureCount, type DropWords } from './drop-strings';
import type { FileQueue } from './file-queue';
import type { Job } from './job';
import {
  matched,
  suggestJoin,
  type JoinColumns,
  type JoinDraft,
} from './join-draft';

/** A wrong answer to one of these looks right in a preview, so none is chosen for the visitor. */
const NEVER_GUESSED: Topic[] = ['coordinates', 'crs'];

/** What the answers so far come to. */
export interface Verdict {
  text: string;
  warnings: readonly string[];
  isFailure: boolean;
}

interface State {
  attempt: Attempt;
  /** Whether the table is to colour areas, and not to become points. */
  isJoining: boolean;
  /** The group that the visitor picked, which may turn out to have no known areas. */
  group?: GroupModel;
  draft?: JoinDraft;
  /** Why the areas could not be read. */
  failure?: string;
}

/** The state of a file's dialog. Each answer reads the file again, and the map waits for `confirm`. */
export class Inquiry {
  readonly #queue: FileQueue;
  readonly #session: MapSession;
  readonly #job: Job;
  readonly #state: Cell<State>;
  readonly #running: Cell<AbortController | undefined>;
  #latest: Promise<void> = Promise.resolve();

  constructor(queue: FileQueue, job: Job) {
    const { runtime } = queue.session.state;
    this.#queue = queue;
    this.#session = queue.session;
    this.#job = job;
    this.#state = new Cell<State>(runtime, {
      attempt: job.attempt.peek()!,
      isJoining: false,
    });
    this.#running = new Cell<AbortController | undefined>(runtime, undefined);
  }

  get state(): Readonly<State> {
    return this.#state.value;
  }

  get isBusy(): boolean {
    return this.#running.value !== undefined;
  }

  get words(): DropWords {
    return this.#session.words(DROP_STRINGS);
  }

  /** Undefined while there is a question to answer, and nothing else to say. */
  get verdict(): Verdict | undefined {
    const { attempt, isJoining } = this.state;
    if (isJoining) return this.#joinVerdict();
    const { found, failure = '', questions, answers } = attempt;
    if (found) {
      const text = featureCount(this.words, found.features.length);
      return { text, warnings: found.warnings, isFailure: false };
    }
    const isOpen = questions.some(
      ({ topic, isAssumed }) =>
        !isAssumed && !answers[topic] && NEVER_GUESSED.includes(topic),
    );
    return isOpen
      ? undefined
      : { text: failure, warnings: [], isFailure: true };
  }

  get canConfirm(): boolean {
    return this.verdict?.isFailure === false;
  }

  start(): void {
    this.#run((signal) => this.#advance(this.#state.peek().attempt, signal));
  }

  stop(): void {
    this.#running.peek()?.abort();
  }

  answer = (topic: Topic, options: Answer['options']): void => {
    const next = withAnswer(this.state.attempt, topic, options);
    this.#change({ attempt: { ...this.state.attempt, answers: next.answers } });
    this.#run(async (signal) =>
      this.#advance(await this.#read(next, signal), signal),
    );
  };

  setJoining = (isJoining: boolean): void => this.#change({ isJoining });

  setGroup = (id: string): void => {
    const group = this.#session.state.group(id);
    const table = this.state.attempt.table!;
    this.#change({ group, draft: undefined });
    this.#run(async (signal) => ({
      draft: await suggestJoin(this.#session, table, signal, [group]),
    }));
  };

  setColumn = (name: keyof JoinColumns, column: string): void => {
    const draft = { ...this.state.draft!, [name]: column };
    this.#change({ draft });
    this.#run(async (signal) => ({ draft: await matched(draft, signal) }));
  };

  /** Waits for the last answer to be read. Resolves to whether the file goes on the map. */
  async confirm(): Promise<boolean> {
    await this.#latest;
    if (!this.canConfirm || !this.#job.isAsking.peek()) return false;
    const { attempt, isJoining, draft } = this.state;
    const [session, job] = [this.#session, this.#job];
    const shown = job.result.peek();
    if (
      !isJoining &&
      attempt === job.attempt.peek() &&
      shown?.isColored === false
    )
      return true;
    job.attempt.value = attempt;
    this.#queue.run(job, () =>
      isJoining
        ? showJoin(session, job, draft!)
        : showFeatures(session, job, attempt.found!),
    );
    return true;
  }

  #read(next: Attempt, signal: AbortSignal): Promise<Attempt> {
    return attempt(this.#job.bundle, { ...this.#job.options, signal }, next);
  }

  /** Tries the likeliest answer to whatever stopped the reader, and looks for areas if a table has no place. */
  async #advance(read: Attempt, signal: AbortSignal): Promise<Partial<State>> {
    const open = read.questions.find(
      ({ topic, isAssumed, answers }) =>
        !isAssumed &&
        !read.answers[topic] &&
        !NEVER_GUESSED.includes(topic) &&
        answers.length > 0,
    );
    if (open && !read.found && !read.table) {
      const next = withAnswer(read, open.topic, open.answers[0]!.options);
      return this.#advance(await this.#read(next, signal), signal);
    }
    const { table } = read;
    const { draft: known, isJoining } = this.#state.peek();
    if (!table) return { attempt: read, isJoining: false };
    if (table === known?.table || read.answers.coordinates)
      return { attempt: read, isJoining };

    const draft = await suggestJoin(this.#session, table, signal);
    const hasPairs = read.questions.some(
      ({ topic, answers }) => topic === 'coordinates' && answers.length > 0,
    );
    const matches = draft && draft.match.matched > draft.match.count / 2;
    return {
      attempt: read,
      draft,
      group: undefined,
      isJoining: Boolean(matches) || (!hasPairs && draft !== undefined),
    };
  }

  #joinVerdict(): Verdict {
    const { draft, group, failure } = this.state;
    const { words } = this;
    const refusal = (text: string, name = ''): Verdict => ({
      text: fill(text, { name }),
      warnings: [],
      isFailure: true,
    });
    if (failure) return refusal(failure);
    if (!draft)
      return refusal(
        group ? words.filesNotLoaded : words.filesNoAreas,
        group?.title,
      );
    const kind = kindOfColumn(draft.table.rows, draft.value);
    if (kind === 'text') return refusal(words.filesTooManyValues, draft.value);
    if (kind === 'empty') return refusal(words.filesNoValues, draft.value);
    return {
      text: matchSummary(draft, words),
      warnings: [...matchWarnings(draft, words), ...draft.table.warnings],
      isFailure: draft.match.matched === 0,
    };
  }

  #change(change: Partial<State>): void {
    this.#state.value = { ...this.#state.peek(), ...change };
  }

  /** Starts work in place of any that is running. */
  #run(work: (signal: AbortSignal) => Promise<Partial<State>>): void {
    this.stop();
    const { signal } = (this.#running.value = new AbortController());
    const release = this.#session.state.runtime.hold('reading a file again');
    this.#latest = work(signal)
      .catch((error) => ({ failure: messageOf(error), isJoining: true }))
      .then((change) => {
        if (signal.aborted) return;
        this.#change({ failure: undefined, ...change });
        this.#running.value = undefined;
      })
      .finally(release);
  }
}
