import assert from 'node:assert/strict';
import { setTimeout as pause } from 'node:timers/promises';
import { TIMEOUT_MS } from '../screen.mjs';

const POLL_MS = 50;

/** Resolves to the first truthy answer. */
export async function until(ask, goal) {
  const deadline = Date.now() + TIMEOUT_MS;
  for (;;) {
    const answer = await ask();
    if (answer) return answer;
    assert.ok(Date.now() < deadline, `Timed out waiting for ${goal}`);
    await pause(POLL_MS);
  }
}

/** Firefox's tab, with as much of Playwright's page as the demo's test helpers use. */
export async function pageOf({ send }, origin) {
  const { contexts } = await send('browsingContext.getTree');
  const [{ context }] = contexts;
  await send('browsingContext.setViewport', {
    context,
    viewport: { width: 900, height: 500 },
  });

  async function evaluate(run, argument) {
    const { result, exceptionDetails } = await send('script.evaluate', {
      target: { context },
      expression: `(async () => JSON.stringify([await (${run})(${JSON.stringify(argument)})]))()`,
      awaitPromise: true,
    });
    if (exceptionDetails) throw new Error(exceptionDetails.text);
    return JSON.parse(result.value)[0];
  }

  const waitForFunction = (run, argument) =>
    until(
      () => evaluate(run, argument),
      `${run} of ${JSON.stringify(argument)}`,
    );

  const mouse = (...actions) =>
    send('input.performActions', {
      context,
      actions: [{ type: 'pointer', id: 'mouse', actions }],
    });
  const move = ([x, y]) => ({
    type: 'pointerMove',
    x: Math.round(x),
    y: Math.round(y),
  });
  const down = (button = 0) => ({ type: 'pointerDown', button });
  const up = (button = 0) => ({ type: 'pointerUp', button });

  /** Waits for an element with this text or label, and gives its middle. */
  const find = (selector, name = '') =>
    waitForFunction(middleOf, [selector, name]);

  return {
    evaluate,
    waitForFunction,
    find,
    goto: (url) =>
      send('browsingContext.navigate', {
        context,
        url: origin + url,
        wait: 'complete',
      }),
    reload: () => send('browsingContext.reload', { context, wait: 'complete' }),
    goBack: () =>
      send('browsingContext.traverseHistory', { context, delta: -1 }),
    waitForURL: (pattern) =>
      until(
        async () =>
          pattern.test(await evaluate(() => globalThis.location.href)),
        pattern,
      ),
    hover: (point) => mouse(move(point)),
    clickAt: (point, button) => mouse(move(point), down(button), up(button)),
    click: async (selector, name) =>
      mouse(move(await find(selector, name)), down(), up()),
    drag: (from, to) =>
      mouse(move(from), down(), { ...move(to), duration: 200 }, up()),
  };
}

function middleOf([selector, name]) {
  const element = [...globalThis.document.querySelectorAll(selector)].find(
    (each) =>
      each.checkVisibility() &&
      (each.ariaLabel ?? each.textContent).trim().startsWith(name),
  );
  if (!element) return undefined;
  element.scrollIntoView({ block: 'nearest' });
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}
