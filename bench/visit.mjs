/* global window */
import assert from 'node:assert/strict';
import { profiled } from './profile.mjs';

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
    const events = [];
    this.cdp.on('Tracing.dataCollected', ({ value }) => events.push(...value));
    await this.cdp.send('Tracing.start', {
      traceConfig: {
        includedCategories: ['blink.user_timing'],
        excludedCategories: ['*'],
      },
    });
    await takeSteps();
    const complete = new Promise((resolve) =>
      this.cdp.once('Tracing.tracingComplete', resolve),
    );
    await this.cdp.send('Tracing.end');
    await complete;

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

  assertNoErrors() {
    assert.deepEqual(
      this.#errors,
      [],
      `${this.#setup.contender} logged errors`,
    );
  }
}
