const SENTENCE_BREAK = /(?<=\.) (?=[A-Z])/;
/** A clause that tells of an option, which the readers write in backticks, and all that follows it. */
const ADVICE =
  /(^|[,;:] (or |and )?| or )(set|raise|check|give|name|leave|choose|pass|use)\b[^,;]*`\w[^`]*`.*/is;

/** A reader's message without its advice about options, which only an app can set. */
export function forVisitor(message: string): string {
  return message
    .split(SENTENCE_BREAK)
    .map((sentence) => sentence.replace(ADVICE, '.'))
    .filter((sentence) => sentence !== '.')
    .join(' ');
}
