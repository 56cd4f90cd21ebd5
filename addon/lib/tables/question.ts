/** One way to settle a question: the options that say so, and what they come to. */
export interface Answer {
  /** A value from the file or a name, such as a sheet's or an encoding's. It is not a sentence. */
  label: string;
  options: Readonly<Record<string, unknown>>;
}

/** Something that a file leaves open, and that an option would settle. */
export interface Question {
  topic:
    | 'coordinates'
    | 'crs'
    | 'dateOrder'
    | 'decimal'
    | 'encoding'
    | 'headerLine'
    | 'sheet';
  /** The column that raised it, if one did. */
  column?: string;
  /** The likeliest comes first. It is empty if the reader has nothing to offer. */
  answers: readonly Answer[];
  /** True if the reader went on with the first answer, and false if it stopped with an error or left the column as text. */
  isAssumed: boolean;
}

/** A reader tells this listener of a question before it guesses or throws. */
export interface Asking {
  onQuestion?: (question: Question) => void;
}
