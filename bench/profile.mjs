import fs from 'node:fs';
import path from 'node:path';
import { DIST } from './build.mjs';

const LINES = 30;

/** Samples the main thread during `work`, prints the costliest functions, and saves it for DevTools. */
export async function profiled(cdp, title, work) {
  await cdp.send('Profiler.enable');
  await cdp.send('Profiler.setSamplingInterval', { interval: 200 });
  await cdp.send('Profiler.start');
  await work();
  const { profile } = await cdp.send('Profiler.stop');

  const file = path.join(
    DIST,
    '..',
    `${title.replace(/\W+/g, '-')}.cpuprofile`,
  );
  fs.writeFileSync(file, JSON.stringify(profile));
  console.log(
    `\n${title} (${path.relative('.', file)})\n samples with callees`,
  );
  for (const [name, samples] of costliest(profile))
    console.log(`${String(samples).padStart(8)} ${name}`);
}

function costliest({ nodes }) {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const totals = new Map();
  const count = ({ callFrame, hitCount = 0, children = [] }, callers) => {
    const { functionName, url, lineNumber } = callFrame;
    const name = url
      ? `${functionName} ${path.basename(url)}:${lineNumber + 1}`
      : functionName;
    const samples = children.reduce(
      (sum, id) => sum + count(byId.get(id), [...callers, name]),
      hitCount,
    );
    // A recursive call is already in its caller's count.
    if (!callers.includes(name))
      totals.set(name, (totals.get(name) ?? 0) + samples);
    return samples;
  };
  count(nodes[0], []);
  totals.delete('(root)');
  totals.delete('(idle)');
  return [...totals].sort(([, a], [, b]) => b - a).slice(0, LINES);
}
