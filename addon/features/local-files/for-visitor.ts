/** The readers write the name of an option in backticks. */
const OPTION = /`[a-z][\w.]*(: [^`]+)?`/i;
const SENTENCE_BREAK = /(?<=\.) (?=[A-Z])/;
const LAST_CLAUSE = /^(.+)(?:, or |; )|^(.+)(?: or |, |: )/;

/** A reader's message without its advice about options, which only an app can set. */
export function forVisitor(message: string): string {
  return message
    .split(SENTENCE_BREAK)
    .flatMap((sentence, index) => {
      const at = sentence.search(OPTION);
      if (at < 0) return sentence;
      const [, strong, weak] = LAST_CLAUSE.exec(sentence.slice(0, at)) ?? [];
      // The first sentence names the cause, so some of it always stays.
      if (index > 0) return strong ? `${strong}.` : [];
      const cause = strong ?? weak;
      return cause ? `${cause}.` : sentence.replaceAll('`', '');
    })
    .join(' ');
}
