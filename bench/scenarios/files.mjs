import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { DIST } from '../build.mjs';
import { median, printTable } from '../report.mjs';
import { writeSample } from '../sample-files.mjs';

const FOLDER = 'samples';
const MEGABYTES = [5, 50];

/** Each task names its sample, and the method of the page's contender that does it. */
const TASKS = {
  'readTable, short cells': ['counts.csv', 'readTable'],
  'readTable, long cells': ['places.csv', 'readTable'],
  'readFeatures, CSV': ['places.csv', 'readFeatures'],
  'readFeatures, GeoJSON': ['places.geojson', 'readFeatures'],
  'drop CSV': ['places.csv', 'drop'],
  'drop GeoJSON': ['places.geojson', 'drop'],
  'CSV source with colorBy': ['places.csv', 'color'],
  'join a table': ['counts.csv', 'join'],
};

/** The longest task and the peak memory while a large file is read, and until it is drawn. */
export async function files(browser, { engine, rounds, tasks = '' }) {
  const folder = path.join(DIST, FOLDER);
  const rows = [];
  for (const [title, [name, method]] of Object.entries(TASKS)) {
    if (!new RegExp(tasks).test(title)) continue;
    for (const size of MEGABYTES) {
      const { count } = writeSample(folder, name, size);
      const runs = [];
      const run = async (visit) => {
        await visit.call('mount');
        await visit.call('ask', 'download', `/${FOLDER}/${name}`);
        const cost = await visit.watch(`${title}, ${size} MB`, () =>
          visit.call('ask', method),
        );
        assert.equal(await visit.call('ask', 'count'), count, title);
        return cost;
      };
      while (runs.length < rounds)
        runs.push(await browser.visit({ contender: 'files', engine }, run));

      const middle = (measure) => median(runs.map((each) => each[measure]));
      console.error(`${title}, ${size} MB`);
      rows.push([
        title,
        size,
        count,
        (middle('elapsed') / 1000).toFixed(1),
        middle('longestOwn').toFixed(0),
        middle('longest').toFixed(0),
        (middle('peakBytes') / 1e6).toFixed(0),
        `${(middle('peakBytes') / 1e6 / size).toFixed(1)}×`,
      ]);
    }
  }
  fs.rmSync(folder, { recursive: true, force: true });
  printTable([
    [
      'Task',
      'MB',
      'Rows',
      'Time (s)',
      'Longest task, frames aside (ms)',
      'Longest task (ms)',
      'Peak memory (MB)',
      '÷ size',
    ],
    ...rows,
  ]);
}
