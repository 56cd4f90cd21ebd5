// Retakes the picture of the atlas in the docs.
import path from 'node:path';
import { startDemo } from './helpers/demo.mjs';
import { mapAtRest } from './helpers/map.mjs';

const FILE = path.resolve(import.meta.dirname, '../../docs/images/atlas.png');

const demo = await startDemo();
try {
  const { open } = await demo.newVisitor({
    viewport: { width: 1200, height: 720 },
  });
  const page = await open(
    '/?unemployment=true&flights=false&earthquakes=false',
  );
  await page.mouse.move(560, 400);
  await page.locator('.jane-tooltip').waitFor();
  await mapAtRest(page);
  await page.screenshot({ path: FILE });
} finally {
  await demo.close();
}
