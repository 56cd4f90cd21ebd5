// Usage: node tests/measure/large-files.mjs [mapbox|maplibre] [geojson|csv] [megabytes]
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { ENGINES, startDemo } from '../e2e/helpers/demo.mjs';

const [engineName, formatName, megabytes] = process.argv.slice(2);
const FORMATS = {
  geojson: {
    head: '{"type":"FeatureCollection","features":[\n',
    row: ({ lon, lat, ...properties }) =>
      JSON.stringify({
        type: 'Feature',
        properties,
        geometry: { type: 'Point', coordinates: [lon, lat] },
      }),
    between: ',\n',
    tail: ']}',
  },
  csv: {
    head: 'name,kind,value,day,note,lon,lat\n',
    row: (record) => Object.values(record).join(),
    between: '\n',
    tail: '',
  },
};

function recordOf(n) {
  const spread = (step, from, size) =>
    +(from + ((n * step) % 1) * size).toFixed(5);
  return {
    name: `Place ${n}`,
    kind: `kind ${n % 7}`,
    value: (n % 9973) / 4,
    day: `20${10 + (n % 13)}-0${1 + (n % 9)}-15`,
    note: `Surveyed on visit ${n % 311} by the regional field office`,
    lon: spread(0.754877666, -120, 45),
    lat: spread(0.569840291, 28, 20),
  };
}

function write(file, { head, row, between, tail }, size) {
  const rows = [];
  for (
    let length = 0;
    length < size;
    length += rows.at(-1).length + between.length
  )
    rows.push(row(recordOf(rows.length)));
  fs.writeFileSync(file, head + rows.join(between) + tail);
  return rows.length;
}

/** Runs in the page. Each stage has its time and its longest task, in milliseconds. */
function watch() {
  const { demoMap, document, PerformanceObserver } = globalThis;
  const tasks = [];
  new PerformanceObserver((list) => tasks.push(...list.getEntries())).observe({
    type: 'longtask',
  });
  const when = async (isMet) => {
    while (!isMet()) await new Promise((resolve) => setTimeout(resolve, 20));
    return performance.now();
  };
  const stage = (from, to) => ({
    ms: Math.round(to - from),
    stall: Math.round(
      Math.max(
        0,
        ...tasks
          .filter(({ startTime }) => startTime >= from && startTime < to)
          .map(({ duration }) => duration),
      ),
    ),
  });
  globalThis.measured = (async () => {
    const group = () => demoMap.state.findGroup('file-1');
    const start = await when(() =>
      document.querySelector('.jane-files progress'),
    );
    const read = await when(group);
    await when(() => group().isLoading);
    const loaded = await when(() => !group().isLoading);
    await new Promise((resolve) => setTimeout(resolve, 100));
    return { read: stage(start, read), engine: stage(read, loaded) };
  })();
}

async function measure(demo, engine, file) {
  const visitor = await demo.newVisitor();
  const page = await visitor.open(`/?layer-groups=[]&${engine.query}`);
  // Software WebGL takes seconds a frame for this many circles, which would drown all else.
  await page.evaluate(() => {
    for (const name of ['drawElements', 'drawArrays'])
      for (const kind of ['WebGLRenderingContext', 'WebGL2RenderingContext'])
        globalThis[kind].prototype[name] = () => {};
  });
  await page.evaluate(watch);
  await page.locator('input[type=file]').setInputFiles(file);
  const result = await page.evaluate(() => globalThis.measured);
  const tools = await visitor.context.newCDPSession(page);
  await tools.send('HeapProfiler.collectGarbage');
  const { usedSize } = await tools.send('Runtime.getHeapUsage');
  await visitor.context.close();
  return {
    ...result,
    heapMB: Math.round(usedSize / 1e6),
    problems: visitor.problems,
  };
}

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'large-files-'));
const demo = await startDemo();
try {
  for (const engine of ENGINES) {
    if (!engine.name.toLowerCase().startsWith(engineName ?? '')) continue;
    for (const format of formatName ? [formatName] : Object.keys(FORMATS)) {
      for (const size of megabytes ? [Number(megabytes)] : [10, 50]) {
        const file = path.join(folder, `${size}.${format}`);
        const features = write(file, FORMATS[format], size * 1e6);
        const result = await measure(demo, engine, file);
        console.log(
          engine.name,
          format,
          `${size} MB`,
          JSON.stringify({ features, ...result }),
        );
      }
    }
  }
} finally {
  await demo.close();
  fs.rmSync(folder, { recursive: true });
}
