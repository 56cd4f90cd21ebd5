/* global window */
import assert from 'node:assert/strict';
import { peakMemory, resetPeakMemory } from './memory.mjs';
import { profiled } from './profile.mjs';

const TASK_CATEGORIES = [
  'devtools.timeline',
  'disabled-by-default-devtools.timeline',
];

/** One page of the app, and the times of the steps taken on it. */
export class Visit {
  #profile;
  #setup;
  #steps = [];
  #errors = [];

  constructor(page, cdp, profile) {
    this.page = page;
    this.cdp = cdp;
    this.#profile = profile && new RegExp(profile);
    page.on('pageerror', (error) => this.#errors.push(error.stack));
    page.on('console', (message) => {
      if (message.type() === 'error') this.#errors.push(message.text());
    });
  }

  async open(url, setup) {
    this.#setup = setup;
    await this.page.goto(url);
    await this.page.waitForFunction(() => window.stage);
    await this.call('prepare', setup);
  }

  /** Calls a method of the app's `Stage`. */
  call(method, ...args) {
    return this.page.evaluate(
      ([method, args]) => window.stage[method](...args),
      [method, args],
    );
  }

  /** Call inside `time`. */
  async step(name, ...action) {
    const { contender, groups, rows } = this.#setup;
    const title = `${contender}, ${groups ?? rows}: ${name}`;
    const isFirst = !this.#steps.some((step) => step.name === name);
    const take = async () =>
      this.#steps.push({ name, frames: await this.call('step', ...action) });
    await (isFirst && this.#profile?.test(title)
      ? profiled(this.cdp, title, take)
      : take());
  }

  /** The milliseconds of each step that `takeSteps` takes. A trace's marks carry their thread's CPU time. */
  async time(takeSteps) {
    const events = await this.#trace(['blink.user_timing'], takeSteps);
    const [start, changed, idle, end] = ['start', 'changed', 'idle', 'end'].map(
      (mark) =>
        events
          .filter(({ name }) => name === `step:${mark}`)
          .sort((a, b) => a.ts - b.ts),
    );
    return this.#steps.map((step, index) => {
      const since = (marks, clock) =>
        (marks[index][clock] - start[index][clock]) / 1000;
      return {
        ...step,
        change: since(changed, 'tts'),
        total: since(end, 'tts'),
        idle: since(idle, 'ts'),
      };
    });
  }

  /**
   * What `work` costs: its time and the CPU time of the main thread's longest
   * task, in milliseconds, and the most memory that it adds to the page's process.
   */
  async watch(title, work) {
    const mark = () => this.page.evaluate(() => void performance.mark('page'));
    const marks = await this.#trace(['blink.user_timing'], mark);
    const { pid, tid } = marks.find(({ name }) => name === 'page');
    await this.cdp.send('HeapProfiler.collectGarbage');
    const before = resetPeakMemory(pid);

    let elapsed, peakBytes;
    const measure = async () => {
      const start = performance.now();
      await work();
      elapsed = performance.now() - start;
      peakBytes = peakMemory(pid) - before;
    };
    const events = await this.#trace(TASK_CATEGORIES, () =>
      this.#profile?.test(title)
        ? profiled(this.cdp, title, measure)
        : measure(),
    );

    const named = (wanted) =>
      events.filter(
        (each) => each.name === wanted && each.pid === pid && each.tid === tid,
      );
    const frames = named('FireAnimationFrame');
    const isFrame = ({ ts, dur }) =>
      frames.some((frame) => frame.ts >= ts && frame.ts <= ts + dur);
    const tasks = named('RunTask')
      .filter(({ tdur }) => tdur)
      .sort((a, b) => b.tdur - a.tdur);
    return {
      elapsed,
      peakBytes,
      longest: tasks[0].tdur / 1000,
      longestOwn: tasks.find((task) => !isFrame(task)).tdur / 1000,
    };
  }

  /** The events of a trace of `work`. */
  async #trace(includedCategories, work) {
    const events = [];
    const collect = ({ value }) => events.push(...value);
    this.cdp.on('Tracing.dataCollected', collect);
    await this.cdp.send('Tracing.start', {
      traceConfig: { includedCategories, excludedCategories: ['*'] },
    });
    await work();
    const complete = new Promise((resolve) =>
      this.cdp.once('Tracing.tracingComplete', resolve),
    );
    await this.cdp.send('Tracing.end');
    await complete;
    this.cdp.off('Tracing.dataCollected', collect);
    return events;
  }

  assertNoErrors() {
    assert.deepEqual(
      this.#errors,
      [],
      `${this.#setup.contender} logged errors`,
    );
  }
}
