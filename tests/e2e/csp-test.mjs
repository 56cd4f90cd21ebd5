import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ENGINES, setupDemo } from './helpers/demo.mjs';
import { mapAtRest } from './helpers/map.mjs';

/** As docs/reliability.md gives them. */
const POLICY = "default-src 'self'; img-src 'self' data: blob:";
const WORKERS = { '.mapboxgl-canvas': 'blob:', '.maplibregl-canvas': "'self'" };

const PLACES = 'name,lat,lon\nHere,32.55,-87.2';

const button = (page, name) => page.getByRole('button', { name, exact: true });

for (const { name, query, canvas } of ENGINES) {
  describe(`${name} under a strict Content-Security-Policy`, () => {
    const visitorFor = setupDemo({
      'Content-Security-Policy': `${POLICY}; worker-src ${WORKERS[canvas]}`,
    });

    it('shows a panel, legend, tooltip, menu, file, print and drawing', async (t) => {
      const { context, open, problems } = await visitorFor(t);
      const violations = [];
      await context.exposeFunction('report', (what) => violations.push(what));
      await context.addInitScript(() =>
        globalThis.addEventListener('securitypolicyviolation', (event) =>
          globalThis.report(`${event.effectiveDirective} ${event.blockedURI}`),
        ),
      );

      const page = await open(
        `/?${query}&layer-groups=["unemployment","capitals"]&map=7/32.55/-87.2`,
      );
      await page.locator('.jane-legend__swatch').first().waitFor();
      await page.mouse.move(480, 250);
      await page.locator('.jane-tooltip').getByText('out of work').waitFor();
      await page.mouse.click(480, 250, { button: 'right' });
      await page.getByRole('menuitem', { name: 'Basemap' }).waitFor();
      await page.keyboard.press('Escape');

      await page.locator('input[type=file]').setInputFiles({
        name: 'places.csv',
        mimeType: 'text/csv',
        buffer: Buffer.from(PLACES),
      });
      await button(page, 'Remove places.csv').waitFor({ state: 'attached' });

      await button(page, 'Print').click();
      await page.getByLabel('Resolution').selectOption('96');
      await Promise.all([
        page.waitForEvent('download'),
        button(page, 'Save PDF').click(),
      ]);
      await page.close();

      const sketch = await open(`/draw?${query}`);
      await button(sketch, 'Point').click();
      await sketch.locator('canvas.jane-drawing').waitFor();
      await sketch.mouse.click(500, 200);
      await sketch.waitForURL(/drawing=point/);
      await mapAtRest(sketch);
      assert.deepEqual([violations, problems], [[], []]);

      // The policy is in force, and a violation would have been heard.
      await sketch.evaluate(
        () =>
          new Promise((resolve) => {
            globalThis.addEventListener('securitypolicyviolation', () =>
              resolve(),
            );
            globalThis.document.body.setAttribute('style', 'color: red');
          }),
      );
      assert.deepEqual(violations, ['style-src-attr inline']);
      assert.match(problems.pop(), /Content Security Policy/);
    });
  });
}
