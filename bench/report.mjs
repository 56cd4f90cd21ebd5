export const MEASURES = {
  change: 'Main thread, until the engine has the change (ms)',
  total: 'Main thread, with frames and all deferred work (ms)',
  idle: 'Time until the map is idle (ms)',
  frames: 'Frames drawn',
};

/** Runs every entrant once a round, each round starting with the next. Gives each one's steps. */
export async function interleave(entrants, rounds, run) {
  const steps = entrants.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const turn of entrants.keys()) {
      const index = (round + turn) % entrants.length;
      steps[index].push(...(await run(entrants[index])));
    }
  }
  return steps;
}

/** A table for each measure: a row of medians for each step, then the first column's ratio to each other. */
export function printTimes(
  titles,
  stepsByTitle,
  measures = Object.keys(MEASURES),
) {
  const names = [...new Set(stepsByTitle[0].map(({ name }) => name))];
  for (const measure of measures) {
    const rows = names.map((name) => {
      const times = stepsByTitle.map((steps) =>
        median(
          steps
            .filter((step) => step.name === name)
            .map((step) => step[measure]),
        ),
      );
      const [first, ...others] = times;
      return [
        name,
        ...times.map((time) => time.toFixed(time < 100 ? 1 : 0)),
        ...others.map((time) => `${(first / time).toFixed(2)}×`),
      ];
    });
    const ratios = titles.slice(1).map((title) => `÷ ${title}`);
    printTable([[MEASURES[measure], ...titles, ...ratios], ...rows]);
  }
}

export function printTable(rows) {
  const widths = rows[0].map((_, column) =>
    Math.max(...rows.map((row) => String(row[column]).length)),
  );
  const pad = (cell, column) =>
    String(cell)[column ? 'padStart' : 'padEnd'](widths[column]);
  const [head, ...body] = rows;
  const rule = widths.map((width) => '-'.repeat(width));
  console.log();
  for (const row of [head, rule, ...body])
    console.log(`| ${row.map(pad).join(' | ')} |`);
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}
