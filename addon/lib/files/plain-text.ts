import { loaded } from '../support/load';

const BLOCKS =
  'br|p|div|tr|li|ul|ol|dt|dd|h[1-6]|hr|table|blockquote|pre|center';
const BLOCK = new RegExp(`^(${BLOCKS})$`);
const CELL = /^t[dh]$/;
const UNSEEN = /^(script|style|title)$/;
/** Other text in angle brackets, such as `<Null>`, is not markup. */
const MARKUP = new RegExp(
  `</[a-z]\\w*>|<(${BLOCKS}|a|b|i|u|img|font|span|html|iframe)(\\s[^<>]*)?/?>|&(#\\d+|#x[\\da-f]+|[a-z]{2,8});`,
  'i',
);

export type PlainText = (html: string) => string;

/** What stands between an element and its neighbours when it is read as text. */
export function gapAround(tagName: string): string {
  return BLOCK.test(tagName) ? '\n' : CELL.test(tagName) ? ' ' : '';
}

/** Resolves to a function that gives the text that a browser would show for HTML. */
export async function loadPlainText(): Promise<PlainText> {
  const { Parser } = await loaded('HTML', import('htmlparser2'));
  return (html) => {
    if (!MARKUP.test(html)) return html;
    let text = '';
    let unseen = 0;
    const onTag = (step: number) => (name: string) => {
      if (UNSEEN.test(name)) unseen += step;
      text += gapAround(name);
    };
    // In a table, line breaks only indent the source. Elsewhere people mean them.
    const space = /<table/i.test(html) ? /\s+/g : /[^\S\n]+/g;
    new Parser({
      onopentagname: onTag(1),
      onclosetag: onTag(-1),
      ontext: (piece) => {
        if (unseen === 0) text += piece.replace(space, ' ');
      },
    }).end(html);
    return text
      .split('\n')
      .map((line) => line.replace(/ +/g, ' ').trim())
      .filter(Boolean)
      .join('\n');
  };
}
