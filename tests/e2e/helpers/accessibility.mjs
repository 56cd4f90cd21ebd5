import axe from 'axe-core';

/** What axe-core finds on the page, a line for each element. */
export async function violations(page) {
  await page.evaluate(axe.source);
  const results = await page.evaluate(() =>
    globalThis.axe.run({ resultTypes: ['violations'] }),
  );
  return results.violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html }) => `${id}: ${html}`),
  );
}
