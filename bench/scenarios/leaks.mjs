import assert from 'node:assert/strict';
import { printTable } from '../report.mjs';

const CHECKPOINTS = [10, 100, 200];

/** What is left after mounts and unmounts of a map with its panel and URL. */
export async function leaks(browser, { engine }) {
  const contender = 'ember-jane-maps';
  const setup = { contender, engine, groups: 20, shown: 2, browser: true };
  const stocks = await browser.visit(setup, async (visit) => {
    const found = { before: await takeStock(visit) };
    for (let mounts = 1; mounts <= CHECKPOINTS.at(-1); mounts++) {
      await visit.call('mount');
      if (mounts === 1) found.mounted = await takeStock(visit);
      await visit.call('unmount');
      if (CHECKPOINTS.includes(mounts))
        found[`after ${mounts}`] = await takeStock(visit);
    }
    return found;
  });

  // What the engine keeps by itself.
  const byHand = { ...setup, contender: 'by hand' };
  stocks['by hand, after 10'] = await browser.visit(byHand, async (visit) => {
    for (let mounts = 1; mounts <= 10; mounts++) {
      await visit.call('mount');
      await visit.call('unmount');
    }
    return takeStock(visit);
  });

  const columns = Object.values(stocks);
  printTable([
    ['', ...Object.keys(stocks)],
    ...Object.keys(stocks.before).map((name) => [
      name,
      ...columns.map((stock) => stock[name]),
    ]),
  ]);
  const [early, , last] = CHECKPOINTS.map((count) => stocks[`after ${count}`]);
  for (const name of ['listeners', 'workers', 'WebGL contexts'])
    assert.ok(last[name] <= early[name], `${name} pile up`);
}

async function takeStock({ page, cdp }) {
  // Workers end, and the DOM's objects are freed, a moment after they are dropped.
  for (let pass = 0; pass < 3; pass++) {
    await page.waitForTimeout(200);
    await cdp.send('HeapProfiler.collectGarbage');
  }
  const { nodes, jsEventListeners } = await cdp.send('Memory.getDOMCounters');
  const { usedSize } = await cdp.send('Runtime.getHeapUsage');
  return {
    listeners: jsEventListeners,
    'DOM nodes': nodes,
    workers: page.workers().length,
    'WebGL contexts':
      (await countLive(cdp, 'WebGLRenderingContext')) +
      (await countLive(cdp, 'WebGL2RenderingContext')),
    'heap (kB)': Math.round(usedSize / 1000),
  };
}

async function countLive(cdp, className) {
  const objectGroup = 'count';
  const prototype = await cdp.send('Runtime.evaluate', {
    expression: `${className}.prototype`,
    objectGroup,
  });
  const { objects } = await cdp.send('Runtime.queryObjects', {
    prototypeObjectId: prototype.result.objectId,
    objectGroup,
  });
  const { result } = await cdp.send('Runtime.callFunctionOn', {
    objectId: objects.objectId,
    functionDeclaration: 'function () { return this.length; }',
  });
  await cdp.send('Runtime.releaseObjectGroup', { objectGroup });
  return result.value;
}
