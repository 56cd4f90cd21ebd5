import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import path from 'node:path';

/** Renders the built app in Node, where there is no window and no WebGL. */
export async function seeFastBoot(app) {
  const FastBoot = createRequire(path.join(app, 'package.json'))('fastboot');
  const server = new FastBoot({
    distPath: path.join(app, 'dist'),
    resilient: false,
  });
  const html = await (await server.visit('/?zoning=false')).html();
  assert.match(html, /<div[^>]* data-status="loading"/);
  console.log('\tFastBoot rendered the map in its loading state');
}
