// Prints the atlas through its dialog and reports time, memory and stalls. Linux only.
//   node tests/e2e/measure-print.mjs [format] [dpi] [query]
import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { startDemo } from './helpers/demo.mjs';

const [format = 'a0', dpi = '300', query = ''] = process.argv.slice(2);
const FILE = path.resolve(import.meta.dirname, `../../tmp/${format}.pdf`);
const SAMPLE_MS = 250;

/** Megabytes in every process under this one, with shared pages counted once. */
function memoryUnder(pid) {
  try {
    const children = readdirSync(`/proc/${pid}/task`).flatMap(
      (task) =>
        readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').match(
          /\d+/g,
        ) ?? [],
    );
    const rollup = readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8');
    const own =
      pid === process.pid ? 0 : /^Pss:\s+(\d+)/m.exec(rollup)[1] / 1024;
    return children.reduce((sum, child) => sum + memoryUnder(child), own);
  } catch {
    // The process ended while it was being read.
    return 0;
  }
}

const demo = await startDemo();
let sampler;
try {
  const { open, problems } = await demo.newVisitor({
    viewport: { width: 1280, height: 720 },
  });
  const page = await open(`/?${query}`);
  await page.getByRole('button', { name: 'Print', exact: true }).click();
  await page.getByLabel('Paper').selectOption(format);
  await page.getByLabel('Resolution').selectOption(dpi);
  await page.locator('.jane-print-frame').waitFor();
  await page.evaluate(() => {
    globalThis.stalls = [0];
    new PerformanceObserver((list) =>
      globalThis.stalls.push(...list.getEntries().map((task) => task.duration)),
    ).observe({ type: 'longtask' });
  });

  const memory = [memoryUnder(process.pid)];
  sampler = setInterval(() => memory.push(memoryUnder(process.pid)), SAMPLE_MS);
  const start = performance.now();
  await page.getByRole('button', { name: 'Save PDF' }).click();
  const alert = page.locator('.jane-print [role=alert]');
  const download = await Promise.race([
    page.waitForEvent('download', { timeout: 0 }),
    alert
      .textContent({ timeout: 0 })
      .then((reason) => Promise.reject(new Error(reason))),
  ]);
  await download.saveAs(FILE);

  const stalls = await page.evaluate(() => globalThis.stalls);
  console.log({
    file: FILE,
    fileMegabytes: +(statSync(FILE).size / 2 ** 20).toFixed(1),
    seconds: +((performance.now() - start) / 1000).toFixed(1),
    megabytesBefore: Math.round(memory[0]),
    megabytesAtPeak: Math.round(Math.max(...memory)),
    longestStallsMs: stalls.sort((a, b) => b - a).slice(0, 5),
    problems,
  });
} finally {
  clearInterval(sampler);
  await demo.close();
}
