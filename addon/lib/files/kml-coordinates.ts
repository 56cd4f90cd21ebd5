/**
 * Rewrites the text of `<coordinates>` as KML prescribes it: commas within a
 * position, and spaces between positions. Files also use either mark for both.
 */
export function standardCoordinates(text: string, isPoint: boolean): string {
  const spaced = text.replace(/\s+/g, ' ').trim();
  if (isPoint) return spaced.split(/[ ,]+/).join();

  const tuples = spaced.replace(/ ?, ?/g, ',');
  const [first = '', second] = tuples.split(' ', 2);
  const size = first.split(',').length;
  if (size > 1 && (second !== undefined || size <= 3)) return tuples;

  // "1,2, 3,4" and "1 2, 3 4" still show where each position ends.
  for (const between of [/,? /, / ?, ?/]) {
    const positions = spaced.split(between).map((each) => each.split(/[ ,]/));
    if (positions.every(({ length }) => length === 2 || length === 3))
      return positions.join(' ');
  }
  const numbers = spaced.split(/[ ,]+/).filter(Boolean).map(Number);
  const [shortest = []] = [3, 2]
    .filter((each) => numbers.length % each === 0)
    .map((each) => groupsOf(numbers, each))
    .sort((a, b) => meanStep(a) - meanStep(b));
  return shortest.join(' ');
}

function groupsOf(numbers: number[], size: number): number[][] {
  return Array.from({ length: numbers.length / size }, (_, at) =>
    numbers.slice(at * size, (at + 1) * size),
  );
}

/** Numbers that are grouped wrongly leap about, as heights and latitudes become longitudes. */
function meanStep(line: number[][]): number {
  const total = line.reduce((sum, [x = 0, y = 0], at) => {
    const [fromX = x, fromY = y] = line[at - 1] ?? [];
    return sum + Math.hypot(x - fromX, y - fromY);
  }, 0);
  return total / (line.length - 1);
}
