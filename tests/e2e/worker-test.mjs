import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { setupDemo } from './helpers/demo.mjs';

const POLICY = "default-src 'self'; img-src 'self' data: blob:";
/** Over the size from which a worker reads, with few features for the engine to draw. */
const ROWS = Array.from(
  { length: 600 },
  (_, n) => `Place ${n},32.${n},-87.2,${'note '.repeat(400)}`,
);
const TEXT = ['name,lat,lon,note', ...ROWS, 'Nowhere,,,none'].join('\n');

/** Runs in the page. Notes the kind of URL of each worker that sends back a result. */
function watchWorkers() {
  globalThis.readers = [];
  globalThis.Worker = class extends globalThis.Worker {
    constructor(url, options) {
      const isLost =
        globalThis.losesScript && options?.name === 'ember-jane-maps';
      super(isLost ? '/lost.js' : url, options);
      this.addEventListener('message', ({ data }) => {
        if (data.type === 'done') globalThis.readers.push(url.split(':')[0]);
      });
    }
  };
}

const CASES = [
  ['in a worker from a file', "'self'", 'maplibre', ['http']],
  ['in a worker from a blob', 'blob:', '', ['blob']],
  ['on the page if the script is lost', "'self'", 'maplibre', []],
];

for (const [where, allowed, engine, readers] of CASES) {
  describe(`A large file under worker-src ${allowed}`, () => {
    const visitorFor = setupDemo({
      'Content-Security-Policy': `${POLICY}; worker-src ${allowed}`,
    });

    it(`is read ${where}`, async (t) => {
      const { context, open, problems } = await visitorFor(t);
      await context.addInitScript(watchWorkers);
      const page = await open(`/?layer-groups=[]&engine=${engine}`);
      await page.evaluate(
        (isLost) => (globalThis.losesScript = isLost),
        readers.length === 0,
      );
      await page.locator('input[type=file]').setInputFiles({
        name: 'places.csv',
        mimeType: 'text/csv',
        buffer: Buffer.from(TEXT),
      });

      const warning = 'Skipped 1 row with no coordinates: line 602';
      await page.getByText(warning).first().waitFor({ state: 'attached' });
      assert.deepEqual(await page.evaluate(() => globalThis.readers), readers);
      // The browser logs each way to start a worker that failed.
      for (const problem of problems.splice(0))
        assert.match(problem, /worker|404|MIME type/i);
    });
  });
}
