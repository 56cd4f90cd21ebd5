import fc from 'fast-check';

/** Text that means something to one reader or another. */
const PIECES = [
  ...',;\t|"\'\\\n\r .-+*[]{}<>/:~&=%#?a019\0\ufeff\ud800区',
  ...['..', '{{', '}}', '%E0', '&#', ']]>', 'null', 'true', 'NaN', '1e999'],
  ...['1e300', '-0', '9'.repeat(30), '__proto__', 'constructor', 'toString'],
];

const piece = fc.constantFrom(...PIECES);

/** Short runs of such text. */
export const noise = fc
  .array(piece, { maxLength: 12, size: 'max' })
  .map((pieces) => pieces.join(''));

/** One of the samples, with a few stretches cut out, replaced or repeated. */
export function damaged(samples) {
  const edit = fc.tuple(fc.nat(), fc.nat(6), fc.option(piece), fc.nat(2));
  return fc
    .tuple(fc.constantFrom(...samples), fc.array(edit, { maxLength: 3 }))
    .map(([sample, edits]) =>
      edits.reduce((text, [place, length, other, times]) => {
        const from = place % (text.length + 1);
        const middle = other ?? text.slice(from, from + length);
        return (
          text.slice(0, from) + middle.repeat(times) + text.slice(from + length)
        );
      }, sample),
    );
}
