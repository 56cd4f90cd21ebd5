import { readFeatures } from '../../lib/files/read-features';
import type { FileFeatures, FileOptions } from '../../lib/files/types';
import { JaneError, messageOf } from '../../lib/support/errors';
import type { Pacing } from '../../lib/support/pacer';
import type { Answer, Question } from '../../lib/tables/question';
import { readTable, type Row } from '../../lib/tables/read-table';
import type { Bundle } from './bundles';
import { forVisitor } from './for-visitor';

export type Topic = Question['topic'];
export type Answers = Partial<Record<Topic, Answer['options']>>;

/** A file's rows, whether or not they have coordinates. */
export interface Table {
  columns: string[];
  rows: Row[];
  /** The same rows with every cell as it is written, since the keys `1.1` and `1.10` differ. */
  written: Row[];
  warnings: string[];
}

/** One reading of a dropped file. It has either `found` or `failure`. */
export interface Attempt {
  answers: Answers;
  /** One for each topic, answered or not. */
  questions: Question[];
  found?: FileFeatures;
  failure?: string;
  /** Set for a table whose rows could not be placed without help. */
  table?: Table;
}

/** An answer to one of these changes what the file holds, and so voids the answers after it. */
const SHAPING: Topic[] = ['sheet', 'encoding', 'headerLine', 'coordinates'];
const TOPICS: Topic[] = [...SHAPING, 'crs', 'decimal', 'dateOrder'];

/** What still holds of an attempt once `topic` has a new answer. */
export function withAnswer(
  { answers, questions, table }: Attempt,
  topic: Topic,
  options: Answer['options'],
): Attempt {
  const stays = (other: string): boolean =>
    !SHAPING.includes(topic) ||
    TOPICS.indexOf(other as Topic) <= TOPICS.indexOf(topic);
  const kept = Object.entries(answers).filter(([other]) => stays(other));
  return {
    answers: { ...Object.fromEntries(kept), [topic]: options },
    questions: questions.filter((question) => stays(question.topic)),
    table: topic === 'coordinates' || topic === 'crs' ? table : undefined,
  };
}

/** Reads a bundle with the answers so far. It rejects only when it is cancelled. */
export async function attempt(
  bundle: Bundle,
  given: FileOptions & Pacing,
  { answers, questions, table }: Attempt = { answers: {}, questions: [] },
): Promise<Attempt> {
  const [file] = bundle;
  const asked = new Map(questions.map((each) => [each.topic, each]));
  const onQuestion = (question: Question): void => {
    if (!asked.has(question.topic)) asked.set(question.topic, question);
  };
  const options = { ...given, onQuestion };
  for (const answer of Object.values(answers)) Object.assign(options, answer);

  let found: FileFeatures | undefined;
  let failure: string | undefined;
  const fail = (error: unknown): undefined => {
    given.signal?.throwIfAborted();
    const isOfFile = error instanceof JaneError && error.kind === 'data';
    const isNamed = isOfFile && [file.name, 'file'].includes(error.path ?? '');
    failure = forVisitor(isNamed ? error.reason : messageOf(error));
  };
  try {
    const input = bundle.length > 1 ? bundle : file;
    const read = await readFeatures(input, file.name, options);
    const warnings = read.warnings.map(forVisitor);
    if (read.features.length > 0) found = { ...read, warnings };
    else failure = warnings.join(' ');
  } catch (error) {
    fail(error);
    if (asked.has('coordinates')) {
      table ??= await tableOf(file, options).catch(fail);
      // Without two columns there is nothing to choose between.
      if (!table) asked.delete('coordinates');
    }
  }
  return {
    answers,
    questions: TOPICS.flatMap((topic) => asked.get(topic) ?? []),
    found,
    failure,
    table,
  };
}

async function tableOf(
  file: File,
  options: FileOptions & Pacing,
): Promise<Table | undefined> {
  const warnings: string[] = [];
  const onWarning = (note: string): void => {
    warnings.push(forVisitor(note));
  };
  const rows = await readTable(file, { ...options, onWarning });
  const columns = Object.keys(rows[0] ?? {});
  if (columns.length < 2) return undefined;
  const asText = { ...options, verbatim: columns };
  return { columns, rows, written: await readTable(file, asText), warnings };
}
